// The marks of the ends. They are drawn over the steel, so that none is hidden, and the worst go on top.

const BANDS = ["other", "low", "pass", "medium", "no-forces", "high", "not-checked", "fail"];
const MARK_SIZE = { fail: 1.3, other: 0.6 };
const SELECTED = "#6f2cdc";
const sprites = new Map();
let overlay;

function bandOf({ status, utilisation, connected }, colouring) {
  if (status === "not-checked" && !connected) return "other";
  return status === "pass" && colouring === "utilisation" ? utilisationBand(utilisation) : status;
}

// `size` is in device pixels to the unit of its shape.
function spriteOf(band, size) {
  const key = `${band} ${size}`;
  if (!sprites.has(key)) {
    const side = 2 * Math.ceil(8.5 * size);
    const pen = new OffscreenCanvas(side, side).getContext("2d");
    const path = new Path2D(SHAPES[band] ?? DISC);
    pen.setTransform(size, 0, 0, size, side / 2, side / 2);
    [pen.fillStyle, pen.strokeStyle] = MARK_COLOURS[band];
    pen.fill(path);
    pen.stroke(path);
    sprites.set(key, pen.getImageData(0, 0, side, side));
  }
  return sprites.get(key);
}

// Marks shrink where beams are short on the screen, but a failing one stays large.
function sizeOf(band, beamPixels) {
  const room = clamp(Math.round(beamPixels / 8) / 10, band === "fail" ? 0.7 : band === "not-checked" ? 0.5 : 0.4, 1);
  return room * (MARK_SIZE[band] ?? 1);
}

// Each sits a little way along its beam, so that the ends that meet at one node stay apart.
function placeOf(end, view) {
  const [from, to] = [project(view, end.point), project(view, end.far)];
  const run = minus(to, from);
  const [x, y, z] = moved(from, run, Math.min(0.2, 18 / Math.hypot(run[0], run[1])));
  return { end, x, y, z };
}

// Those in view, in the order of drawing.
function placeMarkers(ends, colouring, view, typicalLength) {
  const sizes = BANDS.map((band) => sizeOf(band, typicalLength * view.scale));
  const markers = [];
  for (const end of ends) {
    const { x, y, z } = placeOf(end, view);
    if (x < -10 || y < -10 || x > view.width + 10 || y > view.height + 10) continue;
    const rank = BANDS.indexOf(bandOf(end, colouring));
    markers.push({ end, x, y, z, rank, size: sizes[rank] });
  }
  return markers.sort((a, b) => a.rank - b.rank || a.z - b.z);
}

// Thousands of calls of drawImage would take most of a frame's time, so the marks are stamped on one image.
function drawMarkers(pen, markers, ratio) {
  const { width, height } = pen.canvas;
  if (overlay?.image.width !== width || overlay.image.height !== height) {
    overlay = { image: new ImageData(width, height), pen: new OffscreenCanvas(width, height).getContext("2d") };
  }
  overlay.image.data.fill(0);
  let [last, sprite] = [{}, null];
  for (const marker of markers) {
    if (marker.rank !== last.rank || marker.size !== last.size) sprite = spriteOf(BANDS[marker.rank], marker.size * ratio);
    stamp(overlay.image, sprite, Math.round(marker.x * ratio - sprite.width / 2), Math.round(marker.y * ratio - sprite.height / 2));
    last = marker;
  }
  overlay.pen.putImageData(overlay.image, 0, 0);
  pen.drawImage(overlay.pen.canvas, 0, 0);
}

function stamp({ data: under, width, height }, { data: over, width: side }, left, top) {
  for (let y = Math.max(0, -top); y < side && y + top < height; y++) {
    for (let x = Math.max(0, -left); x < side && x + left < width; x++) {
      const from = 4 * (y * side + x);
      const alpha = over[from + 3];
      if (!alpha) continue;
      const to = 4 * ((y + top) * width + x + left);
      const total = alpha + (under[to + 3] * (255 - alpha)) / 255;
      for (let i = 0; i < 3; i++) under[to + i] += (over[from + i] - under[to + i]) * (alpha / total);
      under[to + 3] = total;
    }
  }
}

// The end under the pointer, then those of the same node that its mark covers.
function endsAt(markers, x, y, slack) {
  const gap = (marker, from = { x, y }) => Math.hypot(marker.x - from.x, marker.y - from.y);
  const near = markers.filter((marker) => gap(marker) <= 6 * marker.size + slack).reverse();
  const hit = near.find((marker) => gap(marker) <= 5 * marker.size) ?? near.sort((a, b) => gap(a) - gap(b))[0];
  if (!hit) return [];
  const isCovered = (other) => gap(other, hit) < 4 * hit.size && norm(minus(other.end.point, hit.end.point)) < 1000;
  return [hit, ...markers.filter((other) => other !== hit && isCovered(other))].map((marker) => marker.end);
}

function drawRing(pen, [x, y], radius, colour, dashes = []) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  for (const [strokeStyle, lineWidth, dash] of [["#fff", 5, []], [colour, 2.5, dashes]]) {
    Object.assign(pen, { strokeStyle, lineWidth }).setLineDash(dash);
    pen.stroke();
  }
  pen.setLineDash([]);
}
