// Measuring a vector on a scan or a photograph. The picture never leaves the browser.

import { $, direction, tell } from "./common.js";

const CORNER_MM = 12.2; // of each mark on a question paper, from the edges
const CORNERS = ["top left", "top right", "bottom right", "bottom left"];
const canvas = $("photo");
let picture = null;
let points = [];
let cursor = { x: 0, y: 0 };
export let vector = null;

// The projective map that takes four points of the picture to four of the paper.
function homography(from, to) {
  const rows = from.flatMap(({ x, y }, k) => {
    const [u, v] = to[k];
    return [[x, y, 1, 0, 0, 0, -u * x, -u * y, u], [0, 0, 0, x, y, 1, -v * x, -v * y, v]];
  });
  for (let k = 0; k < 8; k++) {
    const pivot = rows.slice(k).reduce((best, row) => (Math.abs(row[k]) > Math.abs(best[k]) ? row : best));
    rows[rows.indexOf(pivot)] = rows[k];
    rows[k] = pivot.map((value) => value / pivot[k]);
    rows.forEach((row, j) => (rows[j] = j === k ? row : row.map((value, i) => value - row[k] * rows[k][i])));
  }
  const [a, b, c, d, e, f, g, h] = rows.map((row) => row[8]);
  return ({ x, y }) => ({ x: (a * x + b * y + c) / (g * x + h * y + 1), y: (d * x + e * y + f) / (g * x + h * y + 1) });
}

function goesRound(corners) {
  return corners.every((p, k) => {
    const [q, r] = [corners[(k + 1) % 4], corners[(k + 2) % 4]];
    return (q.x - p.x) * (r.y - q.y) - (q.y - p.y) * (r.x - q.x) > 0;
  });
}

function toPaper(marks) {
  if (marks.length === 4) {
    const [width, height] = $("calibration").value.split(" ").map((size) => size - 2 * CORNER_MM);
    return goesRound(marks) && homography(marks, [[0, 0], [width, 0], [width, height], [0, height]]);
  }
  const [dx, dy] = [marks[1].x - marks[0].x, marks[1].y - marks[0].y];
  const factor = $("known-length").value / (dx * dx + dy * dy);
  return factor > 0 && factor < Infinity && (({ x, y }) => ({ x: factor * (x * dx + y * dy), y: factor * (y * dx - x * dy) }));
}

const needed = () => ($("calibration").value ? 4 : 2);

function update() {
  const count = needed();
  const map = points.length >= count && toPaper(points.slice(0, count));
  const asks = count === 4 ? CORNERS.map((corner) => `the ${corner} corner mark`) : ["the left end of a level line of that length", "its right end"];
  let words = picture ? `Click ${[...asks, "the tail of the vector", "its tip"][points.length]}.` : "Choose a picture.";
  vector = null;
  if (points.length >= count && !map) words = "Those marks do not set the size. Start again, and take them in the order asked.";
  else if (points.length === count + 2) {
    const [tail, tip] = points.slice(count).map(map);
    vector = { length: Math.hypot(tip.x - tail.x, tip.y - tail.y), angle: direction(tip.x - tail.x, tail.y - tip.y) };
    words = `${vector.length.toFixed(1)} mm at ${vector.angle.toFixed(1)}°. Click again to measure another.`;
  }
  tell($("photo-prompt"), words);
  $("photo-check").disabled = !vector;
  $("known").hidden = count === 4;
  paint();
}

function paint() {
  if (!picture) return;
  const pen = canvas.getContext("2d");
  const size = canvas.width / 90;
  pen.drawImage(picture, 0, 0);
  Object.assign(pen, { strokeStyle: "#d1440c", lineWidth: size / 7 });
  pen.beginPath();
  for (const { x, y } of [...points, cursor]) {
    pen.moveTo(x + size, y);
    pen.arc(x, y, size, 0, 2 * Math.PI);
  }
  points.slice(needed()).forEach(({ x, y }, k) => (k ? pen.lineTo(x, y) : pen.moveTo(x, y)));
  pen.stroke();
}

function magnify() {
  const pen = $("loupe").getContext("2d");
  const reach = canvas.width / 60;
  pen.clearRect(0, 0, 160, 160);
  pen.drawImage(picture, cursor.x - reach, cursor.y - reach, 2 * reach, 2 * reach, 0, 0, 160, 160);
  pen.strokeStyle = "#d1440c";
  pen.stroke(new Path2D("M80 0v160M0 80h160"));
}

function mark() {
  if (points.length === needed() + 2) points = points.slice(0, needed());
  points.push({ ...cursor });
  update();
}

for (const type of ["pointermove", "pointerup"]) {
  canvas.addEventListener(type, (event) => {
    const box = canvas.getBoundingClientRect();
    cursor = { x: ((event.clientX - box.x) * canvas.width) / box.width, y: ((event.clientY - box.y) * canvas.height) / box.height };
    if (picture) (type === "pointerup" ? mark : magnify)();
  });
}

canvas.addEventListener("keydown", (event) => {
  const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
  if (!picture || !(way || event.key === "Enter")) return;
  event.preventDefault();
  if (!way) return mark();
  const stride = event.shiftKey ? canvas.width / 50 : 1;
  cursor = { x: cursor.x + stride * way[0], y: cursor.y + stride * way[1] };
  paint();
  magnify();
});

$("photo-file").addEventListener("change", async ({ target }) => {
  if (!target.files.length) return;
  try {
    picture = await createImageBitmap(target.files[0]);
  } catch {
    return tell($("photo-prompt"), "This browser cannot open that picture; save it as JPEG or PNG.");
  }
  Object.assign(canvas, { width: picture.width, height: picture.height });
  cursor = { x: picture.width / 2, y: picture.height / 2 };
  restart();
  document.dispatchEvent(new Event("picture"));
});

function restart() {
  points = [];
  update();
}

export const hasPicture = () => picture !== null;
$("calibration").addEventListener("change", restart);
$("photo-reset").addEventListener("click", restart);
$("known-length").addEventListener("input", update);
$("photo-undo").addEventListener("click", () => {
  points.pop();
  update();
});
