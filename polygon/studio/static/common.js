// Building elements, asking the server, and saving files. A case's words only ever become text nodes.

export const $ = (id) => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes("-")) element.setAttribute(key, value);
    else element[key] = value;
  }
  element.append(...children.flat().filter((child) => child !== null && child !== false));
  return element;
}

export function tell(element, words) {
  element.textContent = words;
  element.hidden = !words;
}

export const complaint = (error) => [error.place, error.message].filter(Boolean).join(": ");

export async function post(route, body) {
  const raw = body instanceof Blob || body instanceof FormData;
  const options = raw ? { body } : { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const response = await fetch(`/api/${route}`, { method: "POST", ...options }).catch(() => {
    throw new Error("The studio has stopped. Run polygon serve again; your case is kept in this browser.");
  });
  if (!response.ok) throw new Error(complaint((await response.json()).error));
  return response;
}

export const ask = async (route, body) => (await post(route, body)).json();

export function save(blob, name) {
  const link = make("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

// Runs a button's job, keeping the button from a second press and showing what went wrong.
export function onPress(button, job) {
  button.addEventListener("click", async () => {
    if (button.ariaBusy === "true") return;
    const words = button.textContent;
    button.ariaBusy = "true";
    const slow = setTimeout(() => (button.textContent = "Working…"), 400);
    try {
      await job();
      tell($("notice"), "");
    } catch (error) {
      tell($("notice"), error.message);
    }
    clearTimeout(slow);
    button.textContent = words;
    button.ariaBusy = "false";
  });
}

export const figures = (value, digits = 4) => String(Number(value.toPrecision(digits)));
export const direction = (dx, dy) => (Math.round((Math.atan2(dy, dx) * 1800) / Math.PI + 3600) % 3600) / 10;

// Keys may be written in any letter case.
export const spelt = (holder, key) => Object.keys(holder ?? {}).find((k) => k.toLowerCase() === key.toLowerCase()) ?? key;
