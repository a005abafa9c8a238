// Draws layers with no WebGL, into a depth buffer. It also tells which layer is seen at each pixel.
// A layer is {positions, triangles, lines, fill, ink}, with `alpha` if it is seen through, `onTop` if nothing hides it,
// and `isBold` if its lines must stand out.

// In the view's axes. A face gets AMBIENT of its colour, and up to DIRECT more from the light.
const LIGHT = unit([-0.28, 0.6, 0.75]);
const [AMBIENT, DIRECT] = [0.62, 0.48];
const BACKGROUND = [247, 249, 251];
const rgbOf = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const OPAQUE = 255 << 24;
const byteOf = (value) => Math.min(value, 255);
const pixelOf = (rgb, shade) => OPAQUE | (byteOf(rgb[2] * shade) << 16) | (byteOf(rgb[1] * shade) << 8) | byteOf(rgb[0] * shade);
const inkAlpha = ({ alpha = 1 }) => Math.min(1, 2.5 * alpha);

// What is seen through goes over what is solid, and hides nothing.
function passesOf(layers) {
  const solid = layers.filter((layer) => !layer.alpha);
  const clear = layers.filter((layer) => layer.alpha);
  const both = (some) => ["triangles", "lines"].flatMap((kind) => some.map((layer) => [layer, kind]));
  return [...both(solid), ...both(clear)];
}

function rasterise(layers, view, lineWidth = 1) {
  const { width, height } = view;
  const pixels = new Int32Array(width * height).fill(pixelOf(BACKGROUND, 1));
  const depths = new Float32Array(width * height).fill(-Infinity);
  const owners = new Int16Array(width * height).fill(-1);
  const projected = new Map(layers.map((layer) => [layer, projectAll(view, layer.positions)]));
  for (const [layer, kind] of passesOf(layers)) {
    const [points, indices] = [projected.get(layer), layer[kind]];
    const alpha = kind === "lines" ? inkAlpha(layer) : (layer.alpha ?? 1);
    const owner = kind === "lines" || layer.alpha ? -1 : layers.indexOf(layer);
    const colour = rgbOf(kind === "lines" ? layer.ink : layer.fill);
    const brush = { width, height, pixels, depths, owners, colour, alpha, owner, onTop: Boolean(layer.onTop) };
    if (kind === "lines") {
      for (let i = 0; lineWidth && i < indices.length; i += 2) {
        strokeLine(brush, pointAt(points, indices[i]), pointAt(points, indices[i + 1]), lineWidth);
      }
    } else {
      for (let i = 0; i < indices.length; i += 3) {
        fillTriangle(brush, pointAt(points, indices[i]), pointAt(points, indices[i + 1]), pointAt(points, indices[i + 2]));
      }
    }
  }
  return { pixels: new Uint8ClampedArray(pixels.buffer), owners };
}

function projectAll(view, positions) {
  const points = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i += 3) {
    const point = project(view, pointAt(positions, i / 3));
    for (let axis = 0; axis < 3; axis++) points[i + axis] = point[axis];
  }
  return points;
}

function plot(brush, at, z, colour) {
  if (z < brush.depths[at] && !brush.onTop) return;
  if (brush.owner >= 0) {
    brush.depths[at] = z;
    brush.owners[at] = brush.owner;
  }
  const { pixels, alpha } = brush;
  if (alpha === 1) pixels[at] = colour;
  else {
    const mixed = (mask) => ((colour & mask) * alpha + (pixels[at] & mask) * (1 - alpha)) & mask;
    pixels[at] = OPAQUE | mixed(0xff) | mixed(0xff00) | mixed(0xff0000);
  }
}

function fillTriangle(brush, a, b, c) {
  if (a[1] > b[1]) return fillTriangle(brush, b, a, c);
  if (b[1] > c[1]) return fillTriangle(brush, a, c, b);
  const firstRow = Math.max(0, Math.ceil(a[1] - 0.5));
  const lastRow = Math.min(brush.height, Math.ceil(c[1] - 0.5));
  if (firstRow >= lastRow) return;
  const normal = unit(cross(minus(b, a), minus(c, a)));
  if (Math.abs(normal[2]) < 1e-4) return;
  const lit = Math.sign(normal[2]) * (normal[0] * LIGHT[0] - normal[1] * LIGHT[1] + normal[2] * LIGHT[2]);
  const colour = pixelOf(brush.colour, AMBIENT + DIRECT * Math.max(0, lit));
  const slopeX = -normal[0] / normal[2];
  const slopeY = -normal[1] / normal[2];
  // Set back by a pixel's worth, so that its own edges show.
  const base = a[2] - 0.5 - 1.2 * Math.max(Math.abs(slopeX), Math.abs(slopeY));
  for (let row = firstRow; row < lastRow; row++) {
    const y = row + 0.5;
    const one = xAt(a, c, y);
    const other = y < b[1] ? xAt(a, b, y) : xAt(b, c, y);
    const last = Math.min(brush.width, Math.ceil(Math.max(one, other) - 0.5));
    const z = base + slopeX * (0.5 - a[0]) + slopeY * (y - a[1]);
    for (let x = Math.max(0, Math.ceil(Math.min(one, other) - 0.5)); x < last; x++) {
      plot(brush, row * brush.width + x, z + slopeX * x, colour);
    }
  }
}

const xAt = (from, to, y) => from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]);

function strokeLine(brush, a, b, lineWidth) {
  const [run, sizes] = [minus(b, a), [brush.width, brush.height]];
  const colour = pixelOf(brush.colour, 1);
  const long = Math.abs(run[0]) > Math.abs(run[1]) ? 0 : 1;
  const last = Math.min(sizes[long], Math.ceil(Math.max(a[long], b[long]) - 0.5));
  for (let step = Math.max(0, Math.ceil(Math.min(a[long], b[long]) - 0.5)); step < last; step++) {
    const share = (step + 0.5 - a[long]) / run[long];
    const first = Math.round(a[1 - long] + share * run[1 - long] - lineWidth / 2);
    for (let side = Math.max(first, 0); side < Math.min(first + lineWidth, sizes[1 - long]); side++) {
      plot(brush, long ? step * brush.width + side : side * brush.width + step, a[2] + share * run[2], colour);
    }
  }
}

// The solid layer that is seen at a pixel.
function layerAt(layers, view, x, y) {
  const [across, down] = [(x - view.width / 2) / view.scale, (y - view.height / 2) / view.scale];
  const target = moved(moved(view.target, view.right, across), view.up, -down);
  return layers[rasterise(layers, { ...view, target, width: 1, height: 1 }, 0).owners[0]];
}
