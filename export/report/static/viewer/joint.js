// The model's own parts at one end, with the place of the reason why it is not checked.

const ROLE_COLOURS = {
  beam: "#9dbbdd", support: "#bcc3cb", fitting: "#f0b44c", bolt: "#7b8594", weld: "#3aa79b", other: "#ddd8cc",
};
const MARKED = "#e0219a";
const INK = "#27303b";
const isMember = ({ role }) => ["beam", "support", "other"].includes(role);
const AXES = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

// Members are cut a little beyond the joint's small parts and the marked place.
function cutAround(parts, place, depth) {
  const isSmall = (part) => !isMember(part) && part.outline.faces.every((face) => norm(face[0]) < 1500 + depth);
  const core = parts.filter(isSmall).flatMap((part) => part.outline.faces.flat());
  core.push([0, 0, 0]);
  for (const axis of place ? AXES : []) core.push(...[1, -1].map((sign) => moved(place.centre, axis, sign * place.radius)));
  const margin = clamp(0.9 * depth, 150, 450);
  const within = (outline, axis, room) => {
    const [low, high] = rangeOf(core, axis);
    const [first, last] = rangeOf(outline.faces.flat(), axis);
    // A part that begins beyond the joint keeps its near end.
    const limits = [Math.max(high, first) + room, room - Math.min(low, last)];
    if (last > limits[0] + room / 4) outline = cutAt(outline, axis, limits[0]);
    return -first > limits[1] + room / 4 ? cutAt(outline, minus([0, 0, 0], axis), limits[1]) : outline;
  };
  // The second cuts are for what is wide or curved as well as long.
  const cut = ({ outline }) =>
    AXES.reduce((left, axis) => within(left, axis, 2 * margin + depth), within(outline, lengthwise(outline), margin));
  return parts.map((part) => (isSmall(part) ? part.outline : cut(part)));
}

class Joint {
  seeThrough = false;

  constructor(found, end) {
    const parts = (found?.parts ?? []).map((part) => ({ ...part, outline: outlineOf(part) })).filter((part) => part.outline.faces.length);
    const run = minus(end.far, end.point);
    this.place = found?.place ?? null;
    this.omitted = found?.omitted ?? 0;
    const outlines = cutAround(parts, this.place, depthOf(parts.find((part) => part.role === "beam"), run));
    this.parts = parts.map(({ role, label, marked }, i) => (
      { role, label, marked, ...meshOf(outlines[i]), fill: marked ? MARKED : (ROLE_COLOURS[role] ?? ROLE_COLOURS.other), ink: INK, isBold: true }
    ));
    this.points = outlines.flatMap((outline) => outline.faces.flat());
    this.camera = this.#bestCamera(Math.atan2(run[1], run[0]));
  }

  // Of some views from either side of the beam, the one that shows most of what matters.
  #bestCamera(heading) {
    const weights = this.parts.map((part) => (isMember(part) ? (part.marked ? 0.2 : 0.01) : part.marked ? 4 : part.role === "bolt" ? 3 : 1));
    let best = { score: -1 };
    for (const [pitch, liking] of [[20, 1], [-18, 0.6]]) {
      for (const [turn, bias] of [[-50, 1], [50, 0.97], [-72, 0.8], [72, 0.78], [-125, 0.6], [125, 0.58]]) {
        const camera = Object.assign(new Camera(heading + turn * DEGREE, pitch * DEGREE), { fitted: this.points });
        const view = camera.view(96, 96);
        const seen = rasterise(this.parts, view, 0).owners.reduce((sum, owner) => sum + (weights[owner] ?? 0), 0);
        const score = (liking * bias * seen) / view.scale ** 2;
        if (score > best.score) best = { score, camera };
      }
    }
    return best.camera;
  }

  fit() {
    this.camera.fitted = this.points;
  }

  get layers() {
    const steel = this.parts.map((part) => (this.seeThrough && isMember(part) ? { ...part, alpha: 0.12 } : part));
    const ghosts = this.parts.filter((part) => part.marked).map((part) => ({ ...part, ink: MARKED, alpha: 0.14, onTop: true }));
    return [...steel, ...ghosts];
  }

  partAt(view, x, y) {
    return layerAt(this.layers, view, x, y) ?? layerAt(this.parts, view, x, y);
  }

  drawOver(pen, view, ratio) {
    pen.scale(ratio, ratio);
    if (this.place) drawRing(pen, project(view, this.place.centre), Math.max(this.place.radius * view.scale, 12), MARKED, [9, 5]);
  }

  anchor() {
    this.camera.anchor(this.place?.centre ?? [0, 0, 0]);
  }
}

// The larger side of the beam's section.
function depthOf(beam, run) {
  if (!beam) return 300;
  const side = unit(cross(run, Math.abs(unit(run)[2]) < 0.99 ? [0, 0, 1] : [1, 0, 0]));
  const ranges = [side, unit(cross(run, side))].map((axis) => rangeOf(beam.outline.faces.flat(), axis));
  return Math.min(Math.max(...ranges.map(([low, high]) => high - low)), 1500);
}
