// The case being worked on, and the sheet that follows it.

import { $, ask, complaint, make, onPress, post, save, spelt, tell } from "./common.js";
import { Form } from "./form.js";
import { forgetVerdicts, showResults, startMarking } from "./marking.js";
import { hasPicture } from "./photo.js";
import { resetRuler } from "./ruler.js";

const KEPT = "polygon-case";
const TABS = [...document.querySelectorAll("[role=tab]")];
const { examples, schemas } = await (await fetch("/api/start")).json();
// `saved` is the text as it was opened or last saved; `edited` says that the form is ahead of the text.
const state = { text: "", name: "case", saved: "", data: null, edited: false, step: -1, scales: null, error: null };
const form = new Form($("form"), () => changed({ edited: true }));
let version = 0;
let busy = false;
let timer = 0;
let zoom = 1;

const view = () => ({ mode: $("mode").value, number: Math.max($("number").selectedIndex + 1, 1) });
const tab = () => TABS.find((each) => each.ariaSelected === "true").dataset.tab;

function keep() {
  try {
    localStorage.setItem(KEPT, JSON.stringify({ text: state.text, name: state.name, saved: state.saved }));
  } catch {
    tell($("notice"), "This browser will not keep your work over a reload, so save the case.");
  }
}

function changed(changes, delay = 40) {
  Object.assign(state, { scales: null }, changes);
  version += 1;
  keep();
  clearTimeout(timer);
  timer = setTimeout(refresh, delay);
}

// One request at a time; whatever is typed meanwhile goes in the next.
async function refresh() {
  if (busy) return;
  busy = true;
  const asked = version;
  try {
    const { text, edited, data, step, scales } = state;
    const reply = await ask("sheet", { text, data: edited ? data : null, step, scales, ...view() });
    if (asked === version) accept(reply, edited);
    if (reply.pages) showSheet(reply);
    tell($("notice"), "");
  } catch (error) {
    tell($("notice"), error.message);
  }
  busy = false;
  if (asked !== version) refresh();
}

function accept(reply, fromForm) {
  if (reply.text !== state.text) forgetVerdicts();
  Object.assign(state, { text: reply.text, edited: false, error: reply.error });
  keep();
  if (fromForm) $("text").value = reply.text;
  else {
    state.data = reply.data;
    const schema = schemas[String(reply.data?.[spelt(reply.data, "kind")]).trim().toLowerCase()];
    if (schema) form.show(reply.data, schema);
    else $("form").replaceChildren(make("p", { className: "hint" }, "Mend the text on the TOML tab, and the form will return."));
  }
  $("pages").classList.toggle("stale", Boolean(reply.error));
  showError();
  showCrank();
}

function showError() {
  const placed = form.blame(state.error) && tab() === "form";
  tell($("case-error"), state.error && !placed ? complaint(state.error) : "");
}

function showSheet({ pages, method, solutions, results, warnings, title }) {
  $("pages").replaceChildren(...pages.map((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement));
  document.title = `${title} – Polygon studio`;
  const chosen = Math.min(view().number, solutions.length) - 1;
  $("number").replaceChildren(...solutions.map((_, k) => make("option", { selected: k === chosen }, `Solution ${k + 1}`)));
  $("number").hidden = solutions.length < 2;
  const step = Math.min(state.step, method.length);
  Object.assign($("step"), { max: method.length + 1, value: step < 0 ? method.length + 1 : step });
  $("stepping").hidden = view().mode !== "solution";
  tell($("words"), step > 0 && !$("stepping").hidden ? `Step ${step} of ${method.length}. ${method[step - 1]}` : "");
  // What a step adds is in the accent colour.
  if (step > 0) $("pages").querySelector('[stroke="#0b4a9e"]')?.closest("[data-diagram]").scrollIntoView({ block: "nearest" });
  tell($("warnings"), warnings.join(" "));
  showResults(results);
  resetRuler();
}

// The crank

function crankRoute() {
  const routes = [["driver", "angle"], ["crank_angle"], ...(state.data?.kind === "engine" ? [["angle"]] : [])];
  return routes.map((route) => {
    let holder = state.data;
    const keys = route.map((key) => {
      const name = spelt(holder, key);
      holder = holder?.[name];
      return name;
    });
    return holder !== undefined && { keys, value: holder };
  }).find(Boolean);
}

function showCrank() {
  const crank = crankRoute();
  $("turning").hidden = !crank;
  if (!crank || state.scales) return;
  const angle = parseFloat(crank.value) * (/\bcw/i.test(crank.value) ? -1 : 1) || 0;
  $("crank").value = (angle + 720) % 360;
  $("crank-angle").value = `${$("crank").value}°`;
}

let steadying = null;
$("crank").addEventListener("input", async () => {
  const { keys } = crankRoute();
  $("crank-angle").value = `${$("crank").value}°`;
  if (!state.scales) steadying ??= ask("steady", { text: state.text, route: keys }).catch(() => ({}));
  const scales = state.scales ?? (await steadying);
  steadying = null;
  keys.slice(0, -1).reduce((holder, key) => holder[key], state.data)[keys.at(-1)] = `${$("crank").value} deg`;
  form.show(state.data, form.schema);
  changed({ edited: true, scales }, 0);
});

// Steps and views

function stepTo(step) {
  $("step").value = step;
  changed({ step: $("step").value === $("step").max ? -1 : Number($("step").value), scales: state.scales }, 0);
}

$("step").addEventListener("input", () => stepTo($("step").value));
$("step-back").addEventListener("click", () => stepTo(Number($("step").value) - 1));
$("step-on").addEventListener("click", () => stepTo(state.step < 0 ? 1 : Number($("step").value) + 1));
for (const id of ["mode", "number"]) $(id).addEventListener("change", () => changed({ step: -1 }, 0));
for (const [id, factor] of [["zoom-in", 1.25], ["zoom-out", 0.8]]) {
  $(id).addEventListener("click", () => $("pages").style.setProperty("--zoom", (zoom = Math.min(Math.max(zoom * factor, 0.4), 5))));
}

function showTab(name) {
  for (const each of TABS) {
    const chosen = each.dataset.tab === name;
    Object.assign(each, { ariaSelected: String(chosen), tabIndex: chosen ? 0 : -1 });
    $(`tab-${each.dataset.tab}`).hidden = !chosen;
  }
  $("picture").hidden = !(name === "photo" && hasPicture());
  $("pages").hidden = $("tools").hidden = !$("picture").hidden;
  showError();
}

TABS.forEach((each, k) => {
  each.addEventListener("click", () => showTab(each.dataset.tab));
  each.addEventListener("keydown", ({ key }) => {
    const next = TABS[(k + TABS.length + { ArrowRight: 1, ArrowLeft: -1 }[key]) % TABS.length];
    next?.focus();
    next?.click();
  });
});
document.addEventListener("picture", () => showTab("photo"));

// Opening and saving

function showGallery(shown) {
  $("gallery").hidden = !shown;
  document.querySelector("main").hidden = shown;
  for (const each of document.querySelectorAll("[data-needs-case]")) each.hidden = !state.text;
}

function open(text, name, saved = text) {
  if (state.text !== state.saved && !confirm("Replace your case? Its changes are not saved.")) return;
  $("text").value = text;
  $("pages").replaceChildren();
  $("number").replaceChildren();
  form.opened.clear();
  forgetVerdicts();
  changed({ text, name, saved, edited: false, step: -1 }, 0);
  showGallery(false);
}

function showCards() {
  const words = $("search").value.toLowerCase();
  const found = examples.filter(({ text, name }) => `${name} ${text}`.toLowerCase().includes(words));
  const card = ({ name, title, text }) => make("button", { onclick: () => open(text, name) },
    make("img", { loading: "lazy", alt: "", src: `/api/thumbnail/${name}` }), title);
  const groups = [...new Set(found.map(({ group }) => group))].flatMap((group) => [
    make("h3", {}, group),
    make("div", { className: "cards" }, found.filter((each) => each.group === group).map(card)),
  ]);
  $("cards").replaceChildren(...(groups.length ? groups : [make("p", {}, "No example has those words.")]));
}

$("text").addEventListener("input", () => {
  forgetVerdicts();
  changed({ text: $("text").value, edited: false });
});
$("search").addEventListener("input", showCards);
$("show-gallery").addEventListener("click", () => showGallery(true));
$("resume").addEventListener("click", () => showGallery(false));
$("open").addEventListener("click", () => $("open-file").click());
$("open-file").addEventListener("change", async ({ target }) => {
  const [file] = target.files;
  try {
    if (file) open((await ask("open", file)).text, file.name.replace(/\.\w+$/, ""));
  } catch (error) {
    tell($("notice"), `${file.name}: ${error.message}`);
  }
  target.value = "";
});
onPress($("save"), () => {
  save(new Blob([state.text]), `${state.name}.toml`);
  state.saved = state.text;
  keep();
});
for (const button of document.querySelectorAll("[data-download]")) {
  onPress(button, async () => {
    const blob = await (await post("download", { text: state.text, format: button.dataset.download, ...view() })).blob();
    save(blob, `${state.name}.${blob.type.includes("zip") ? "zip" : button.dataset.download}`);
  });
}

startMarking(state);
showTab("form");
showCards();
let kept = null;
try {
  kept = JSON.parse(localStorage.getItem(KEPT));
} catch {
  // Nothing was kept.
}
if (kept?.text) open(kept.text, kept.name, kept.saved);
else showGallery(true);
