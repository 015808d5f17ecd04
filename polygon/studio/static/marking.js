// Checking readings, making an exam, and marking a class.

import { $, ask, make, onPress, post, save, tell } from "./common.js";
import { vector } from "./photo.js";

let results = [];

export function showResults(fresh) {
  if (JSON.stringify(fresh) === JSON.stringify(results)) return;
  results = fresh;
  const field = ({ name, words, unit }) => make("label", { title: name }, words, make("input", { name, placeholder: unit }));
  $("readings").replaceChildren(...results.map(field));
  const sizes = results.filter(({ unit }) => !["°", "words"].includes(unit)).map(({ name, words }) => make("option", { value: name }, words));
  $("photo-result").replaceChildren(make("option", { value: "" }, "Choose a result…"), ...sizes);
}

export function forgetVerdicts() {
  for (const id of ["verdicts", "photo-verdicts"]) $(id).replaceChildren();
}

async function judge(text, readings, into) {
  into.replaceChildren();
  try {
    if (!Object.keys(readings).length) throw new Error("Type at least one reading.");
    const rows = (await ask("check", { text, readings })).readings.flatMap((reading) => [
      make("tr", {}, [reading.name, reading.value, `${reading.exact} ${reading.band}`].map((cell) => make("td", {}, cell)),
        make("td", { className: reading.verdict }, reading.verdict)),
      ...[reading.diagnosis, reading.advice].filter(Boolean).map((words) =>
        make("tr", { className: "why" }, make("td", { colSpan: 4 }, `${words[0].toUpperCase()}${words.slice(1)}.`))),
    ]);
    const head = make("tr", {}, ["Result", "Yours", "Exact", "Verdict"].map((words) => make("th", {}, words)));
    into.append(make("table", { className: "verdicts" }, head, rows));
  } catch (error) {
    into.append(make("p", { className: "error" }, error.message));
  }
  into.scrollIntoView({ block: "nearest" });
}

export function startMarking(state) {
  onPress($("check"), () => {
    const typed = [...$("readings").querySelectorAll("input")].filter((input) => input.value.trim());
    // A bare number is in the unit that its box shows.
    const reading = ({ value, placeholder }) =>
      value.trim().replace(/^([-−+±]?\s*[\d.,]+)\s*(a?c?cw|(?:anti|counter)?[- ]?clockwise)?$/i, `$1 ${placeholder} $2`);
    return judge(state.text, Object.fromEntries(typed.map((input) => [input.name, reading(input)])), $("verdicts"));
  });
  $("readings").addEventListener("keydown", (event) => event.key === "Enter" && $("check").click());

  $("photo-result").addEventListener("change", async () => {
    const { diagram } = await ask("diagram", { text: state.text, name: $("photo-result").value }).catch(() => ({}));
    const unit = [...$("pages").querySelectorAll("[data-unit]")].find((each) => each.dataset.diagram === diagram)?.dataset.unit;
    if (unit) $("photo-scale").value = `1 cm = ${unit.replace(/^\S+/, (size) => Number((10 * size).toPrecision(10)))}`;
  });
  onPress($("photo-check"), () => {
    const name = $("photo-result").value;
    if (!name || !$("photo-scale").value.trim()) throw new Error("Say which result the vector gives, and its scale.");
    const readings = { [name]: `${vector.length.toFixed(2)} mm at ${$("photo-scale").value}` };
    const partner = [`${name}.angle`, name.replace(/\.(mass|mr|weight|radius|force)$/, ".angle")]
      .find((other) => other !== name && results.some((result) => result.name === other));
    if (partner) readings[partner] = `${vector.angle} deg`;
    return judge(state.text, readings, $("photo-verdicts"));
  });

  onPress($("make-exam"), async () => {
    const [variants, seed] = ["variants", "seed"].map((id) => Math.trunc($(id).value));
    const response = await post("exam", { text: state.text, variants, seed, course: $("course").value, grid: $("grid").checked });
    save(await response.blob(), `${state.name}-exam.zip`);
    tell($("exam-notes"), ["Keep manifest.json: it is needed for marking.", ...JSON.parse(response.headers.get("X-Warnings"))].join(" "));
  });

  onPress($("mark"), async () => {
    const [readings, manifest] = ["class-file", "manifest-file"].map((id) => $(id).files[0]);
    if (!readings) throw new Error("Choose the class file first.");
    const body = new FormData();
    for (const [key, value] of Object.entries({ text: state.text, readings, manifest, feedback: $("feedback").checked })) {
      if (value) body.append(key, value);
    }
    const { summary, problems, files } = await ask("marks", body);
    const buttons = Object.entries(files).map(([name, data]) =>
      make("button", { onclick: () => save(new Blob([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))]), name) }, `Download ${name}`));
    $("marks").replaceChildren(make("div", { className: "row" }, buttons),
      ...problems.slice(0, 50).map((problem) => make("p", { className: "error" }, problem)), make("pre", {}, summary));
    $("marks").scrollIntoView({ block: "nearest" });
  });
}
