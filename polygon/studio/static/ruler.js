// A ruler and protractor on the sheet. They snap to the ends of vectors and to marked points.

import { $, direction, figures, make, tell } from "./common.js";

const SNAP_MM = 2.5;
const SVG = "http://www.w3.org/2000/svg";
const at = (element, x, y) => ({ x: Number(element.getAttribute(x)), y: Number(element.getAttribute(y)) });
let start = null;
let previous = null;
let lines = [];

function snapped(page, event) {
  const free = new DOMPoint(event.clientX, event.clientY).matrixTransform(page.getScreenCTM().inverse());
  const diagrams = [...page.querySelectorAll("[data-diagram]")];
  const points = diagrams.flatMap((diagram) => [
    ...[...diagram.querySelectorAll("circle")].map((dot) => ({ ...at(dot, "cx", "cy"), diagram })),
    ...[...diagram.querySelectorAll("line")].flatMap((line) => [1, 2].map((k) => ({ ...at(line, `x${k}`, `y${k}`), diagram }))),
  ]);
  const gap = (point) => Math.hypot(point.x - free.x, point.y - free.y);
  const nearest = points.reduce((best, point) => (!best || gap(point) < gap(best) ? point : best), null);
  if (nearest && gap(nearest) < SNAP_MM) return { ...nearest, page };
  const within = (box) => free.x > box.x - 4 && free.x < box.x + box.width + 4 && free.y > box.y - 4 && free.y < box.y + box.height + 4;
  return { x: free.x, y: free.y, page, diagram: diagrams.find((diagram) => within(diagram.getBBox())) };
}

function inUnits(length, perMillimetre) {
  const [size, ...unit] = perMillimetre.split(" ");
  return `${figures(length * Number(size))} ${unit.join(" ")}`;
}

function show(from, to, settled) {
  $("pages").querySelector(".rule")?.remove();
  const rule = document.createElementNS(SVG, "path");
  const ring = (p) => `M${p.x - 1.2} ${p.y}a1.2 1.2 0 1 0 2.4 0a1.2 1.2 0 1 0-2.4 0`;
  const paint = { class: "rule", d: `M${from.x} ${from.y}L${to.x} ${to.y}${ring(from)}${ring(to)}`, fill: "none", stroke: "#d1440c", "stroke-width": 0.45 };
  for (const [key, value] of Object.entries(paint)) rule.setAttribute(key, value);
  from.page.append(rule);
  const [dx, dy] = [to.x - from.x, from.y - to.y];
  const [length, angle] = [Math.hypot(dx, dy), direction(dx, dy)];
  if (!length) return tell($("measurement"), start ? "Now pick the other end." : "Pick one end of a line.");
  const { unit, unitX } = from.diagram?.dataset ?? {};
  const scaled = unitX ? `${inUnits(dx, unitX)} across, ${inUnits(dy, unit)} up; ` : unit ? `${inUnits(length, unit)}; ` : "";
  const between = previous === null ? "" : ` ${figures(Math.abs(((angle - previous + 540) % 360) - 180))}° to the line before.`;
  tell($("measurement"), `${scaled}${length.toFixed(1)} mm on paper, at ${angle.toFixed(1)}°.${between}`);
  if (settled) previous = angle;
}

// After a new sheet is shown.
export function resetRuler() {
  start = previous = null;
  lines = [...$("pages").querySelectorAll("[data-diagram][data-scale]:not([data-step]) [data-vector]")];
  const options = lines.map((line) => make("option", {}, `${line.closest("[data-diagram]").dataset.diagram}: ${line.dataset.vector}`));
  $("vectors").replaceChildren(make("option", {}, "Measure a vector…"), ...options);
  tell($("measurement"), $("ruler").ariaPressed === "true" ? "Pick one end of a line." : "");
}

$("ruler").addEventListener("click", () => {
  $("ruler").ariaPressed = String($("pages").classList.toggle("measuring"));
  $("pages").querySelector(".rule")?.remove();
  resetRuler();
});

$("vectors").addEventListener("change", () => {
  const line = lines[$("vectors").selectedIndex - 1];
  if (!line) return;
  const where = { page: line.ownerSVGElement, diagram: line.closest("[data-diagram]") };
  show({ ...at(line, "x1", "y1"), ...where }, at(line, "x2", "y2"), true);
  line.scrollIntoView({ block: "nearest" });
});

for (const type of ["click", "pointermove"]) {
  $("pages").addEventListener(type, (event) => {
    const page = event.target.closest("svg");
    if (!page || !$("pages").classList.contains("measuring")) return;
    const point = snapped(page, event);
    const from = start?.page === page ? start : null;
    if (type === "click") start = from ? null : point;
    if (from || type === "click") show(from ?? point, point, type === "click" && Boolean(from));
  });
}
