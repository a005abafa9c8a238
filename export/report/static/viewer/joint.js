// The model's own parts at one end, with the place of the reason why it is not checked.

const ROLE_COLOURS = {
  beam: "#9dbbdd", support: "#bcc3cb", fitting: "#f0b44c", bolt: "#7b8594", weld: "#3aa79b", other: "#ddd8cc",
};
const [MARKED, TINTED] = ["#e0219a", "#f0b4d9"];
const INK = "#27303b";

// Degrees from the beam and above the level, and how natural a view each gives.
const TURNS = [[-50, 1], [50, 0.97], [-28, 0.8], [28, 0.78], [-72, 0.75], [72, 0.73], [-125, 0.55], [125, 0.53]];
const PITCHES = [[20, 1], [-18, 0.55]];

// Of some views around the beam, the one that shows most of the marked parts and the fittings.
function bestCamera(parts, heading, core) {
  // Bolts hide little, and hold most of the triangles.
  const large = parts.filter((part) => part.role !== "bolt" || part.marked);
  const weights = large.map((part) => (isMember(part) ? 0.03 * (part.marked || part.role === "beam") : part.marked ? 4 : 1));
  const camera = Object.assign(new Camera(heading, 0), { fitted: core });
  const { target, scale } = camera.view(48, 48);
  let best = { score: -1 };
  for (const [pitch, liking] of PITCHES) {
    for (const [turn, bias] of TURNS) {
      const tried = Object.assign(new Camera(heading + turn * DEGREE, pitch * DEGREE), { target, scale });
      const seen = rasterise(large, tried.view(64, 64), 0).owners.reduce((sum, owner) => sum + (weights[owner] ?? 0), 0);
      if (liking * bias * seen > best.score) best = { score: liking * bias * seen, camera: tried };
    }
  }
  return best.camera;
}

class Joint {
  seeThrough = false;

  constructor(found, end) {
    const run = minus(end.far, end.point);
    this.place = found?.place ?? null;
    this.omitted = found?.omitted ?? 0;
    const { parts, core, framed } = cutAround(found?.parts ?? [], this.place, run);
    this.parts = parts.map(({ role, label, marked, outline }) => {
      // A whole member in the strong colour would drown the ring that points into it.
      const holdsPlace = this.place && ["beam", "support"].includes(role);
      const fill = marked ? (holdsPlace ? TINTED : MARKED) : ROLE_COLOURS[role];
      return { role, label, marked, ...meshOf(outline), fill, ink: INK, isBold: true };
    });
    this.points = framed;
    this.camera = bestCamera(this.parts, Math.atan2(run[1], run[0]), core);
    this.fit();
  }

  fit() {
    this.camera.fitted = this.points;
  }

  get layers() {
    const steel = this.parts.map((part) => (this.seeThrough && isMember(part) ? { ...part, alpha: 0.12 } : part));
    const ghosts = this.parts.filter((part) => part.fill === MARKED).map((part) => ({ ...part, ink: MARKED, alpha: 0.14, onTop: true }));
    return [...steel, ...ghosts];
  }

  get sketch() {
    return this.layers;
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
