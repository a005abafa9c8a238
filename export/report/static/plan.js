// The plan of each storey, drawn in pixels so that marks and names keep their size at any zoom.
// A view (plan-utilisation.js, plan-forces.js) says how the ends are marked, and what is drawn besides.

const PLAN_MARGIN = 30;
const PLAN_HEIGHT = 560;
const CELL = 8;

const storeys = storeysOf();

// Lowest first.
function storeysOf() {
  const found = new Map();
  const storey = (name) => found.get(name) ?? found.set(name, { name, ends: [], members: [], strays: [] }).get(name);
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
  const sorted = [...found.values()].sort((a, b) => a.level - b.level);
  for (const [name, ...axis] of sorted.length ? strays : []) {
    const gap = (one) => Math.abs(one.level - (axis[2] + axis[5]) / 2);
    const nearest = sorted.reduce((best, one) => (gap(one) < gap(best) ? one : best));
    nearest.strays.push({ name, start: axis.slice(0, 3), end: axis.slice(3) });
  }
  return sorted;
}

function projection(points, width, magnification) {
  let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right, low, high] = [Math.min(left, x), Math.max(right, x), Math.min(low, y), Math.max(high, y)];
  }
  const [across, up] = [Math.max(right - left, 1), Math.max(high - low, 1)];
  const scale = magnification * Math.min((width - 2 * PLAN_MARGIN) / across, (PLAN_HEIGHT - 2 * PLAN_MARGIN) / up);
  const size = [Math.max(width, across * scale + 2 * PLAN_MARGIN), up * scale + 2 * PLAN_MARGIN + 12];
  const indent = (size[0] - across * scale) / 2;
  return { size, scale, pixel: ([x, y]) => [indent + (x - left) * scale, PLAN_MARGIN + (high - y) * scale] };
}

const place = ([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`;

// The line between two points of the model, in pixels.
function lineOf(start, end, pixel) {
  const [from, to] = [pixel(start), pixel(end)];
  const run = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(...run);
  const along = (distance) => from.map((value, axis) => value + (run[axis] * distance) / (length || 1));
  return { from, to, run, length, along };
}

// Text that runs along a line and reads from the bottom or the right.
function textAlong(text, at, [dx, dy], kind, rise, scale = 1) {
  const turn = ((((Math.atan2(dy, dx) * 180) / Math.PI + 270.5) % 180) - 90.5).toFixed(1);
  const shrunk = scale < 1 ? `scale(${scale.toFixed(2)})` : "";
  return `<text class="${kind}" transform="translate(${place(at)})rotate(${turn})${shrunk}" y="${rise}">${escaped(text)}</text>`;
}

// The ends of other beams crowd a girder, so a name takes the first clear place near the middle of its stretch.
function namePlace({ length, along }, halfWidth, crowded, [first, last] = [20, length - 20]) {
  const count = Math.ceil(halfWidth / CELL) + 1;
  const cells = (middle) => Array.from({ length: 2 * count }, (_, i) => cellOf(along(middle + (i + 0.5 - count) * CELL * 0.9)));
  const centre = (first + last) / 2;
  for (let shift = 0; shift < (last - first) / 2 - halfWidth; shift += CELL / 2) {
    const clear = [centre + shift, centre - shift].find((middle) => !cells(middle).some((cell) => crowded.has(cell)));
    if (!clear) continue;
    for (const cell of cells(clear)) crowded.add(cell);
    return along(clear);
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
  const line = lineOf(member.start, member.end, pixel);
  const { from, to, run, length } = line;
  if (!member.isBeam && length < 8) return `<path class="column" d="M${place(from)}m-4-4h8v8h-8z"/>`;
  const named = member.isBeam && namePlace(line, 3 * member.label.length, crowded);
  return `<path class="beam" d="M${place(from)}L${place(to)}"/>${named ? textAlong(member.label, named, run, "name", -4) : ""}`;
}

// A mark sits a little way along its beam, so that the ends that meet at one node stay apart.
function endSvg(connection, pixel, view) {
  const { length, along } = lineOf(connection.point, connection.far, pixel);
  const band = view.bandOf(connection);
  const size = Math.min(1, Math.max(length / 50, 0.45)).toFixed(2);
  const hint = [connection.title, connection.typeName, ...view.hintOf(connection)].filter(Boolean).join(" · ");
  return `<a href="${escaped(addressOf(connection))}" data-rank="${connection.rank}"><title>${escaped(hint)}</title>
    <path class="end ${band}" d="${SHAPES[band] ?? DISC}" transform="translate(${place(along(Math.min(12, length / 4)))})scale(${size})"/></a>`;
}

function scaleBar(scale, height) {
  const feet = words.length[1] !== 1;
  const pixels = scale * (feet ? 304.8 : 1000);
  const power = 10 ** Math.floor(Math.log10(120 / pixels));
  const length = power * [5, 2, 1].find((factor) => factor * power * pixels <= 120.01);
  return `<path class="beam" d="M10 ${height - 12}v4h${length * pixels}v-4"/>
    <text class="bar" x="${length * pixels + 15}" y="${height - 7}">${significant(length)} ${feet ? "ft" : "m"} (x →, y ↑)</text>`;
}

function planSvg(storey, view, width, magnification) {
  const points = storey.ends.flatMap((connection) => [connection.point, connection.far]).concat(view.pointsOf(storey));
  const { size, scale, pixel } = projection(points, width, magnification);
  const crowded = crowdedCells(storey, pixel);
  const frame = storey.members.map((member) => memberSvg(member, pixel, crowded));
  const ends = view.stacked(storey.ends).map((connection) => endSvg(connection, pixel, view));
  return `<svg class="plan" width="${Math.floor(size[0])}" viewBox="0 0 ${place(size)}">
    ${frame.join("")}${view.overlay(storey, pixel, size[0], crowded)}${ends.join("")}${scaleBar(scale, size[1])}</svg>`;
}
