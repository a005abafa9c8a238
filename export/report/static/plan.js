// The plan of each storey, drawn in pixels so that marks and names keep their size at any zoom.

const PLAN_MARGIN = 30;
const PLAN_HEIGHT = 560;
const PAPER_WIDTH = 900;
const MOST_ZOOM = 32;
const CELL = 8;

// Shapes as well as colours tell the statuses apart, for print and for colour-blind readers.
const DISC = "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0";
const SHAPES = { fail: "M0-7.5L7.5 0 0 7.5-7.5 0z", "not-checked": "M0-7L6.5 5h-13z", "no-forces": "M-4.5-4.5h9v9h-9z" };

const storeys = storeysOf();
let zoom = 1;

// Lowest first.
function storeysOf() {
  const found = new Map();
  const storey = (name) => found.get(name) ?? found.set(name, { name, ends: [], members: [] }).get(name);
  for (const connection of connections) storey(connection.storey).ends.push(connection);
  const columns = [];
  for (const [name, label, isBeam, ...axis] of members) {
    const member = { label: pool[label], isBeam, start: axis.slice(0, 3), end: axis.slice(3) };
    if (isBeam) found.get(pool[name])?.members.push(member);
    else columns.push(member);
  }
  for (const one of found.values()) {
    const levels = one.ends.map((connection) => connection.point[2]).sort((a, b) => a - b);
    one.level = levels[levels.length >> 1];
    // A column is often filed under another storey than the beams that it carries.
    const reaches = ({ start, end }) =>
      Math.min(start[2], end[2]) - 500 <= one.level && one.level <= Math.max(start[2], end[2]) + 500;
    one.members = one.members.concat(columns.filter(reaches));
  }
  return [...found.values()].sort((a, b) => a.level - b.level);
}

function bandOf({ family, status, utilisation }) {
  if (!family) return "other";
  if (status !== "pass") return status;
  return utilisation <= 0.5 ? "low" : utilisation <= 0.9 ? "medium" : "high";
}

function projection(storey, width, magnification) {
  let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of storey.ends.flatMap((connection) => [connection.point, connection.far])) {
    [left, right, low, high] = [Math.min(left, x), Math.max(right, x), Math.min(low, y), Math.max(high, y)];
  }
  const [across, up] = [Math.max(right - left, 1), Math.max(high - low, 1)];
  const scale = magnification * Math.min((width - 2 * PLAN_MARGIN) / across, (PLAN_HEIGHT - 2 * PLAN_MARGIN) / up);
  const size = [Math.max(width, across * scale + 2 * PLAN_MARGIN), up * scale + 2 * PLAN_MARGIN + 12];
  const indent = (size[0] - across * scale) / 2;
  return { size, scale, pixel: ([x, y]) => [indent + (x - left) * scale, PLAN_MARGIN + (high - y) * scale] };
}

const place = ([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`;

// Text that runs along a line and reads from the bottom or the right.
function textAlong(text, at, [dx, dy], kind, rise) {
  const turn = ((((Math.atan2(dy, dx) * 180) / Math.PI + 270.5) % 180) - 90.5).toFixed(1);
  return `<text class="${kind}" transform="translate(${place(at)})rotate(${turn})" y="${rise}">${escaped(text)}</text>`;
}

// The ends of other beams crowd a girder's middle, so its name takes the first clear place near there.
function namePlace(from, run, halfWidth, crowded) {
  const length = Math.hypot(...run);
  const at = (distance) => from.map((value, axis) => value + (run[axis] * distance) / length);
  const count = Math.ceil(halfWidth / CELL) + 1;
  const cells = (middle) => Array.from({ length: 2 * count }, (_, i) => cellOf(at(middle + (i + 0.5 - count) * CELL * 0.9)));
  for (let shift = 0; shift < length / 2 - halfWidth - 20; shift += CELL / 2) {
    const clear = [length / 2 + shift, length / 2 - shift].find((middle) => !cells(middle).some((cell) => crowded.has(cell)));
    if (!clear) continue;
    for (const cell of cells(clear)) crowded.add(cell);
    return at(clear);
  }
  return null;
}

const cellOf = ([x, y]) => `${Math.round(x / CELL)} ${Math.round(y / CELL)}`;

function crowdedCells(storey, pixel) {
  const around = [-CELL / 2, CELL / 2];
  const points = storey.ends.map((connection) => pixel(connection.point));
  return new Set(points.flatMap(([x, y]) => around.flatMap((dx) => around.map((dy) => cellOf([x + dx, y + dy])))));
}

function memberSvg(member, pixel, crowded) {
  const [from, to] = [pixel(member.start), pixel(member.end)];
  const run = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(...run);
  if (!member.isBeam && length < 8) return `<path class="column" d="M${place(from)}m-4-4h8v8h-8z"/>`;
  const named = member.isBeam && namePlace(from, run, 3 * member.label.length, crowded);
  return `<path class="beam" d="M${place(from)}L${place(to)}"/>${named ? textAlong(member.label, named, run, "name", -4) : ""}`;
}

// A mark sits a little way along its beam, so that the ends that meet at one node stay apart.
function endSvg(connection, pixel) {
  const [from, to] = [pixel(connection.point), pixel(connection.far)];
  const run = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(...run) || 1;
  const along = (distance) => from.map((value, axis) => value + (run[axis] * distance) / length);
  const band = bandOf(connection);
  const loaded = connection.utilisation !== undefined;
  const value = loaded ? utilisationText(connection.utilisation) : "";
  const size = Math.min(1, Math.max(length / 50, 0.45)).toFixed(2);
  const hint = `${connection.title} · ${words.type[connection.type]} · ${words.status[connection.status]} ${value}`;
  const mark = `<a href="${escaped(addressOf(connection))}" data-rank="${connection.rank}"><title>${escaped(hint)}</title>
    <path class="end ${band}" d="${SHAPES[band] ?? DISC}" transform="translate(${place(along(Math.min(12, length / 4)))})scale(${size})"/></a>`;
  return loaded && length > 90 ? textAlong(value, along(30), run, `value ${connection.status}`, 11) + mark : mark;
}

function scaleBar(scale, height) {
  const feet = words.length[1] !== 1;
  const pixels = scale * (feet ? 304.8 : 1000);
  const power = 10 ** Math.floor(Math.log10(120 / pixels));
  const length = power * [5, 2, 1].find((factor) => factor * power * pixels <= 120.01);
  return `<path class="beam" d="M10 ${height - 12}v4h${length * pixels}v-4"/>
    <text class="bar" x="${length * pixels + 15}" y="${height - 7}">${significant(length)} ${feet ? "ft" : "m"} (x →, y ↑)</text>`;
}

function planSvg(storey, width, magnification) {
  const { size, scale, pixel } = projection(storey, width, magnification);
  const crowded = crowdedCells(storey, pixel);
  // The worst are drawn last, on top.
  const ends = storey.ends.map((connection) => endSvg(connection, pixel)).reverse();
  return `<svg class="plan" width="${Math.floor(size[0])}" viewBox="0 0 ${place(size)}">
    ${storey.members.map((member) => memberSvg(member, pixel, crowded)).join("")}${ends.join("")}${scaleBar(scale, size[1])}</svg>`;
}

function drawPlan() {
  const view = byId("plan-view");
  const storey = storeys[byId("plan-storey").value];
  byId("plan-choice").hidden = true;
  if (storey && view.offsetWidth) view.innerHTML = planSvg(storey, Math.max(view.offsetWidth - 20, 200), zoom);
}

function zoomPlan(factor) {
  const view = byId("plan-view");
  const centre = [
    (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth,
    (view.scrollTop + view.clientHeight / 2) / view.scrollHeight,
  ];
  zoom = Math.min(Math.max(zoom * factor, 1), MOST_ZOOM);
  drawPlan();
  view.scrollTo(centre[0] * view.scrollWidth - view.clientWidth / 2, centre[1] * view.scrollHeight - view.clientHeight / 2);
}

// Beams above one another hide each other's marks, so a click on several offers them all.
function offerStackedEnds(event) {
  const marks = document.elementsFromPoint(event.clientX, event.clientY).filter((hit) => hit.matches("a > .end"));
  if (marks.length < 2) return;
  event.preventDefault();
  const stacked = marks.map((mark) => connections[mark.parentNode.dataset.rank]);
  byId("plan-choice").lastElementChild.innerHTML = stacked.map((one) => `${linkTo(one)} ${badge(one.status)}`).join(" ");
  byId("plan-choice").hidden = false;
  byId("plan-choice").scrollIntoView({ block: "nearest" });
}

function plansForPrint() {
  const legend = `<ul class="plan-legend">${document.querySelector("#plan > .plan-legend").innerHTML}</ul>`;
  const figure = (storey) =>
    `<figure><figcaption>${escaped(storeyName(storey.name))}</figcaption>${planSvg(storey, PAPER_WIDTH, 1)}${legend}</figure>`;
  return storeys.map(figure).join("");
}

function startPlan() {
  const choice = byId("plan-storey");
  for (const key of document.querySelectorAll(".plan-legend .end")) key.setAttribute("d", SHAPES[key.classList[1]] ?? DISC);
  storeys.forEach((storey, index) => {
    const failing = storey.ends.filter((connection) => connection.status === "fail").length;
    choice.add(new Option(storeyName(storey.name) + (failing ? ` (${words.failing}: ${failing})` : ""), index));
  });
  choice.value = storeys.findIndex((storey) => storey.name === connections[0].storey);
  choice.addEventListener("change", drawPlan);
  byId("zoom-in").addEventListener("click", () => zoomPlan(2));
  byId("zoom-out").addEventListener("click", () => zoomPlan(0.5));
  byId("plan-view").addEventListener("click", offerStackedEnds);
  addEventListener("resize", drawPlan);
}
