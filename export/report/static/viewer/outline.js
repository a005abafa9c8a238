// A part as faces and sharp edges, each a list of points, and what is left of it once it is cut.

const SHARP = Math.cos(28 * DEGREE);
const MOST_OPEN_SIDES = 2000;

function cornersOf({ faces }) {
  const corners = [];
  for (const face of faces) corners.push(face[0], face[1], face[2]);
  return corners;
}

function outlineOf({ points: vertices, indices }) {
  // Meshes repeat a corner for each face, so corners are told by where they are.
  const corners = new Map();
  const points = vertices.map((point, index) => {
    const key = `${Math.round(point[0] * 50)} ${Math.round(point[1] * 50)} ${Math.round(point[2] * 50)}`;
    return corners.get(key) ?? corners.set(key, { point, index }).get(key);
  });
  const [faces, sides] = [[], new Map()];
  for (let i = 0; i < indices.length; i += 3) {
    const face = [points[indices[i]], points[indices[i + 1]], points[indices[i + 2]]];
    const [a, b, c] = face.map((corner) => corner.point);
    const normal = cross(minus(b, a), minus(c, a));
    if (!norm(normal)) continue;
    faces.push([a, b, c]);
    // A sliver's normal is mostly rounding.
    const isSliver = norm(normal) < 0.02 * Math.max(norm(minus(b, a)), norm(minus(c, a)));
    const facing = isSliver ? null : unit(normal);
    face.forEach((from, k) => {
      const to = face[(k + 1) % 3];
      const key = Math.min(from.index, to.index) * points.length + Math.max(from.index, to.index);
      if (!sides.has(key)) sides.set(key, { ends: [from.point, to.point], normals: [] });
      sides.get(key).normals.push(facing);
    });
  }
  joinOpenSides([...sides.values()].filter((side) => side.normals.length === 1));
  const isSharp = ({ normals }) =>
    normals.length === 1 ? normals[0] : normals.some((n) => n && normals[0] && Math.abs(dot(n, normals[0])) < SHARP);
  return { faces, edges: [...sides.values()].filter(isSharp).map((side) => side.ends) };
}

// Where a cut has split a face's side but not its neighbour's, the two still meet, though they share no corners.
function joinOpenSides(open) {
  if (open.length > MOST_OPEN_SIDES) return;
  const lines = open.map(({ ends: [a, b], normals }) => ({ a, way: unit(minus(b, a)), length: norm(minus(b, a)), normal: normals[0] }));
  lines.forEach((line, index) => {
    const middle = moved(line.a, line.way, line.length / 2);
    const holdsMiddle = (other) => {
      if (other === line || Math.abs(dot(other.way, line.way)) < 0.99) return false;
      const offset = minus(middle, other.a);
      return norm(moved(offset, other.way, -clamp(dot(offset, other.way), 0, other.length))) < 0.3;
    };
    const neighbour = lines.find(holdsMiddle);
    if (neighbour) open[index].normals.push(neighbour.normal);
  });
}

// The way that most of its length runs.
function lengthwise({ edges, faces }) {
  const runs = (edges.length ? edges : faces).map(([a, b]) => minus(b, a));
  return unit(runs.reduce((longest, run) => (norm(run) > norm(longest) ? run : longest), [0, 0, 0]));
}

// What lies within `limit` along `axis`, closed where it was cut.
function cutAt({ faces, edges }, axis, limit) {
  const beyond = (point) => dot(point, axis) - limit;
  const crossing = (inside, outside) =>
    moved(inside, minus(outside, inside), beyond(inside) / (beyond(inside) - beyond(outside)));
  const [kept, rim] = [{ faces: [], edges: [] }, []];
  for (const face of faces) {
    const [inside, outside] = [face.filter((p) => beyond(p) <= 0), face.filter((p) => beyond(p) > 0)];
    if (!outside.length) kept.faces.push(face);
    if (!outside.length || !inside.length) continue;
    const [p, q] = [crossing(inside[0], outside[0]), crossing(inside.at(-1), outside.at(-1))];
    kept.faces.push([inside[0], p, q]);
    if (inside.length === 2) kept.faces.push([inside[0], q, inside[1]]);
    rim.push([p, q]);
  }
  for (const edge of edges) {
    const [a, b] = beyond(edge[0]) <= beyond(edge[1]) ? edge : [edge[1], edge[0]];
    if (beyond(a) <= 0) kept.edges.push([a, beyond(b) > 0 ? crossing(a, b) : b]);
  }
  return { faces: kept.faces.concat(capOf(rim, axis)), edges: kept.edges.concat(rim) };
}

// Fills a plane outline strip by strip, between every other side, so that a tube stays hollow.
function capOf(rim, axis) {
  const upward = unit(cross(axis, Math.abs(axis[2]) < 0.9 ? [0.13, 0.07, 1] : [1, 0.13, 0.07]));
  const across = cross(axis, upward);
  const sides = rim.map(([a, b], index) => ({ index, a, b, from: dot(a, upward), to: dot(b, upward) }));
  const levels = Float64Array.from(sides.flatMap(({ from, to }) => [from, to])).sort();
  const at = ({ a, b, from, to }, level) => moved(a, minus(b, a), (level - from) / (to - from));
  // Strips between the same two sides are joined, since slivers are shaded badly.
  const strips = new Map();
  for (let i = 1; i < levels.length; i++) {
    const [low, high, middle] = [levels[i - 1], levels[i], (levels[i - 1] + levels[i]) / 2];
    if (high - low < 0.02) continue;
    const met = sides.filter(({ from, to }) => from < middle !== to < middle);
    // Where a mesh has a crack, a strip could join the wrong sides.
    if (met.length % 2) continue;
    met.sort((one, other) => dot(minus(at(one, middle), at(other, middle)), across));
    for (let k = 1; k < met.length; k += 2) {
      const key = met[k - 1].index * sides.length + met[k].index;
      strips.set(key, { left: met[k - 1], right: met[k], low: strips.get(key)?.low ?? low, high });
    }
  }
  return [...strips.values()].flatMap(({ left, right, low, high }) => {
    const [a, b, c, d] = [at(left, low), at(right, low), at(right, high), at(left, high)];
    return [[a, b, c], [a, c, d]];
  });
}

function meshOf({ faces, edges }) {
  const counting = (length, first) => new Uint32Array(length).map((_, i) => first + i);
  const positions = new Float32Array(9 * faces.length + 6 * edges.length);
  let at = 0;
  for (const points of faces.concat(edges)) for (const point of points) for (let axis = 0; axis < 3; axis++) positions[at++] = point[axis];
  return {
    positions,
    triangles: counting(3 * faces.length, 0),
    lines: counting(2 * edges.length, 3 * faces.length),
  };
}
