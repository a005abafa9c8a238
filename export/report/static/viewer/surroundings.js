// What is shown of the parts at an end: the joint whole, and a little of the steel around it.

const isMember = ({ role }) => ["beam", "support", "other"].includes(role);
const pointsOf = ({ positions }) => Array.from({ length: positions.length / 3 }, (_, index) => pointAt(positions, index));
const around = (centre, axes, reach) => axes.flatMap((axis) => [moved(centre, axis, reach), moved(centre, axis, -reach)]);

// Gives the parts with their outlines, the points of the joint itself, and those that the opening view must hold.
function cutAround(found, place, run) {
  const parts = found.filter((part) => part.indices.length).map((part) => ({ ...part, points: pointsOf(part) }));
  const { right, up, toward } = new Camera(Math.atan2(run[1], run[0]), Math.asin(clamp(unit(run)[2], -1, 1))).axes;
  const axes = [right, up, toward];
  const section = [right, up].map((axis) => rangeOf(parts.find((part) => part.role === "beam")?.points ?? [], axis));
  const depth = clamp(Math.max(...section.map(([low, high]) => high - low)), 50, 1500);
  const isCompact = ({ points }) => norm(axes.map((axis) => rangeOf(points, axis)).map(([low, high]) => high - low)) < 600 + 2 * depth;
  const own = parts.filter((part) => (part.marked ? part.role !== "beam" && part.role !== "support" : part.role === "fitting") && isCompact(part));
  const ball = place ? around(place.centre, [...axes, unit(moved(right, toward)), unit(minus(right, toward))], 1.1 * place.radius) : [];
  const core = [...around([0, 0, 0], [up], depth / 2), ...ball].concat(own.flatMap((part) => part.points));
  // With no fittings, what is nearby is all that there is to see.
  const margin = parts.some((part) => part.role === "fitting") ? clamp(0.9 * depth, 200, 450) : 450;
  const box = axes.map((axis) => rangeOf(core, axis));
  const isNear = ({ points }) =>
    axes.map((axis) => rangeOf(points, axis)).every(([first, last], i) => first < box[i][1] + margin && last > box[i][0] - margin);

  const shortened = (outline, axis, room) => {
    const [[low, high], [first, last]] = [rangeOf(core, axis), rangeOf(cornersOf(outline), axis)];
    // A part that begins beyond the joint keeps its near end.
    const [ahead, behind] = [Math.max(high, first - room / 2) + room, room - Math.min(low, last + room / 2)];
    if (last > ahead + room / 4) outline = cutAt(outline, axis, ahead);
    return -first > behind + room / 4 ? cutAt(outline, minus([0, 0, 0], axis), behind) : outline;
  };
  const isFramed = (part) => part.marked || ["beam", "support", "fitting"].includes(part.role);
  const kept = parts.filter((part) => isFramed(part) || isNear(part)).map((part) => {
    const outline = outlineOf(part);
    if (own.includes(part) || (!isMember(part) && isCompact(part))) return { ...part, outline };
    // The further cuts are for what is wide or curved as well as long.
    const short = shortened(outline, lengthwise(outline), margin);
    return { ...part, outline: axes.reduce((left, axis) => shortened(left, axis, 2 * margin + depth), short) };
  });
  return { parts: kept, core, framed: core.concat(kept.filter(isFramed).flatMap((part) => cornersOf(part.outline))) };
}
