// The whole frame: a bar for each member, and a mark for each end.

const BOX_FACES = [0, 1, 3, 0, 3, 2, 4, 6, 7, 4, 7, 5, 0, 4, 5, 0, 5, 1, 2, 3, 7, 2, 7, 6, 0, 2, 6, 0, 6, 4, 1, 5, 7, 1, 7, 3];
const BOX_EDGES = [0, 1, 1, 3, 3, 2, 2, 0, 4, 5, 5, 7, 7, 6, 6, 4, 0, 4, 1, 5, 2, 6, 3, 7];
const BOX_AXIS = [8, 9];
// In members.
const LARGE_FRAME = 1000;
// How much of a column is shown above and below a storey's beams, in mm.
const STUB = 1200;

// From afar a bar is thinner than a pixel, so it has lines too: its edges, or in a large frame only its axis.
function barsOf(members, fill, ink, sides = BOX_EDGES) {
  const positions = new Float32Array(30 * members.length);
  const [triangles, lines] = [new Uint32Array(36 * members.length), new Uint32Array(sides.length * members.length)];
  members.forEach(({ start, end, depth, width, across }, i) => {
    const side = unit(cross(minus(end, start), across));
    for (let k = 0; k < 8; k++) {
      const corner = moved(moved(k & 4 ? end : start, across, k & 2 ? depth / 2 : -depth / 2), side, k & 1 ? width / 2 : -width / 2);
      positions.set(corner, 30 * i + 3 * k);
    }
    positions.set([...start, ...end], 30 * i + 24);
    triangles.set(BOX_FACES.map((k) => 10 * i + k), 36 * i);
    lines.set(sides.map((k) => 10 * i + k), sides.length * i);
  });
  return { positions, triangles, lines, fill, ink };
}

const middleOf = (points) => [0, 1, 2].map((axis) => quantile(points.map((point) => point[axis]), 0.5));

// A stray part, kilometres away, must not shrink the building to a dot.
function nearTest(points) {
  const middle = middleOf(points);
  const limit = Math.max(6 * quantile(points.map((point) => norm(minus(point, middle))), 0.7), 30000);
  return (point) => norm(minus(point, middle)) <= limit;
}

// Looks at the long side of the grid that most beams follow, from a little aside.
function openingYaw(members, points) {
  let [sine, cosine] = [0, 0];
  for (const { start, end } of members) {
    const [dx, dy] = minus(end, start);
    sine += Math.hypot(dx, dy) * Math.sin(4 * Math.atan2(dy, dx));
    cosine += Math.hypot(dx, dy) * Math.cos(4 * Math.atan2(dy, dx));
  }
  const grid = Math.atan2(sine, cosine) / 4;
  const [along, across] = [grid, grid + 90 * DEGREE].map((angle) => {
    const [low, high] = rangeOf(points, [Math.cos(angle), Math.sin(angle), 0]);
    return high - low;
  });
  return grid + (along >= across ? -58 : -32) * DEGREE;
}

// A column is often filed under another storey than the beams that it carries.
function withinLevels(member, low, high) {
  const [foot, head] = [member.start, member.end].sort((a, b) => a[2] - b[2]);
  if (foot[2] > high + 500 || head[2] < low - 500) return [];
  const at = (z) => moved(foot, minus(head, foot), clamp((z - foot[2]) / (head[2] - foot[2] || 1), 0, 1));
  return [head[2] - foot[2] < STUB ? member : { ...member, start: at(low - STUB), end: at(high + STUB) }];
}

class Frame {
  colouring = "status";
  shown = null;
  selected = null;
  highlight = [];
  markers = [];

  constructor(members, ends) {
    // Single precision cannot hold survey coordinates, so all is taken from the model's middle.
    const middle = middleOf([...members.map((member) => member.start), ...ends.map((end) => end.point)]);
    const local = (point) => minus(point, middle);
    this.members = members.map((member) => ({ ...member, start: local(member.start), end: local(member.end) }));
    this.ends = ends.map((end) => ({ ...end, point: local(end.point), far: local(end.far) }));
    this.typicalLength = quantile(ends.map((end) => norm(minus(end.far, end.point))), 0.5);
    this.camera = new Camera(0, 27 * DEGREE);
    this.camera.padding = quantile(members.map((member) => member.depth), 0.5);
    this.setStorey(null);
    this.camera.yaw = openingYaw(this.members, this.nearPoints);
  }

  // Lowest first.
  get storeys() {
    const levels = new Map(this.ends.map((end) => [end.storey, []]));
    for (const end of this.ends) levels.get(end.storey).push(end.point[2]);
    return [...levels].map(([name, all]) => [name, quantile(all, 0.5)]).sort((a, b) => a[1] - b[1]).map(([name]) => name);
  }

  setStorey(storey) {
    this.storey = storey;
    this.onStorey = this.ends.filter((end) => storey === null || end.storey === storey);
    const [low, high] = rangeOf(this.onStorey.map((end) => end.point), [0, 0, 1]);
    const beams = this.members.filter((member) => member.isBeam && (storey === null || member.storey === storey));
    let columns = this.members.filter((member) => !member.isBeam);
    if (storey !== null) columns = columns.flatMap((member) => withinLevels(member, low, high));
    this.isLarge = beams.length + columns.length > LARGE_FRAME;
    const sides = this.isLarge ? BOX_AXIS : BOX_EDGES;
    this.bars = [barsOf(beams, "#c9d1da", "#76828f", sides), barsOf(columns, "#a0acba", "#5f6b79", sides)];
    const axes = [...beams, ...columns].flatMap((member) => [member.start, member.end]);
    this.points = axes.concat(this.onStorey.map((end) => end.point));
    this.isNear = nearTest(this.points);
    this.camera.fitted = this.nearPoints = this.points.filter(this.isNear);
  }

  get visible() {
    return this.shown ? this.onStorey.filter((end) => this.shown.has(end.id) || end === this.selected) : this.onStorey;
  }

  select(end) {
    this.selected = end;
    const joins = ({ start, end: finish }, a, b) => norm(minus(start, a)) + norm(minus(finish, b)) < 20;
    const beam = end && this.members.find((one) => joins(one, end.point, end.far) || joins(one, end.far, end.point));
    const sleeve = beam && { ...beam, depth: beam.depth + 10, width: beam.width + 10 };
    this.highlight = sleeve ? [barsOf([sleeve], "#b592f5", SELECTED)] : [];
  }

  // Brings the selected end into view, if it is not.
  reveal(view) {
    const { x, y } = placeOf(this.selected, view);
    if (x > 0 && y > 0 && x < view.width && y < view.height) return;
    Object.assign(this.camera, { target: this.selected.point, fitted: null });
  }

  // Asked twice, it takes in what lies far away.
  fit() {
    const { camera, nearPoints, points } = this;
    camera.fitted = camera.fitted === nearPoints ? points : nearPoints;
  }

  get layers() {
    return [...this.bars, ...this.highlight];
  }

  // Quicker to draw: a large frame's bars are only their axes.
  get sketch() {
    if (!this.isLarge) return this.layers;
    return [...this.bars.map((layer) => ({ ...layer, triangles: [] })), ...this.highlight];
  }

  drawOver(pen, view, ratio) {
    const { visible, selected, colouring, typicalLength } = this;
    this.markers = placeMarkers(visible, colouring, view, typicalLength);
    const chosen = selected ? placeMarkers([selected], colouring, view, Infinity) : [];
    drawMarkers(pen, this.markers.concat(chosen), ratio);
    if (selected && !this.onStorey.includes(selected)) this.markers.push(...chosen);
    pen.scale(ratio, ratio);
    for (const { x, y } of chosen) drawRing(pen, [x, y], 14, SELECTED);
  }

  // The camera is to turn about the steel nearest to this pixel.
  anchor(x, y) {
    const gap = (marker) => Math.hypot(marker.x - x, marker.y - y);
    const nearest = this.markers.reduce((best, marker) => (gap(marker) < gap(best) ? marker : best), this.markers[0]);
    if (nearest) this.camera.anchor(nearest.end.point);
  }
}
