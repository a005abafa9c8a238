// Vectors, and a parallel projection with Z up. A view is a camera on a surface of some size, in pixels.

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const moved = (a, b, times = 1) => [a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times];
const minus = (a, b) => moved(a, b, -1);
const norm = (a) => Math.sqrt(dot(a, a));
const unit = (a) => moved([0, 0, 0], a, 1 / (norm(a) || 1));
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
const pointAt = (positions, index) => [positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]];
const quantile = (values, share) => Float64Array.from(values).sort()[Math.floor(share * (values.length - 1))] ?? 0;
const DEGREE = Math.PI / 180;

function rangeOf(points, axis) {
  let [low, high] = [Infinity, -Infinity];
  for (const point of points) {
    const along = dot(point, axis);
    if (along < low) low = along;
    if (along > high) high = along;
  }
  return points.length ? [low, high] : [0, 0];
}

// x to the right, y down, and z toward the eye.
function project({ right, up, toward, target, scale, width, height }, point) {
  const offset = minus(point, target);
  return [width / 2 + scale * dot(offset, right), height / 2 - scale * dot(offset, up), scale * dot(offset, toward)];
}

const magnified = (view, ratio) => ({
  ...view,
  scale: view.scale * ratio,
  width: Math.round(view.width * ratio),
  height: Math.round(view.height * ratio),
});

class Camera {
  target = [0, 0, 0];
  // Pixels to the millimetre.
  scale = 1;
  radius = 1;
  // The room that is left beyond the fitted points, in mm.
  padding = 0;
  // The points that it keeps in view as the surface changes size, until the user moves it.
  fitted = null;

  constructor(yaw, pitch) {
    Object.assign(this, { yaw, pitch });
  }

  get axes() {
    const level = Math.cos(this.pitch);
    const toward = [level * Math.cos(this.yaw), level * Math.sin(this.yaw), Math.sin(this.pitch)];
    const right = [-Math.sin(this.yaw), Math.cos(this.yaw), 0];
    return { right, up: cross(toward, right), toward };
  }

  view(width, height) {
    if (this.fitted) this.#fit(width, height);
    const depth = 3 * Math.max(this.radius, Math.hypot(width, height) / this.scale);
    return { ...this.axes, target: this.target, scale: this.scale, width, height, depth };
  }

  #fit(width, height) {
    const axes = Object.values(this.axes);
    const ranges = axes.map((axis) => rangeOf(this.fitted, axis));
    const spans = ranges.map(([low, high]) => Math.max(high - low + this.padding, 100));
    this.target = axes.reduce((sum, axis, i) => moved(sum, axis, (ranges[i][0] + ranges[i][1]) / 2), [0, 0, 0]);
    this.scale = this.fittedScale = Math.min((0.9 * width) / spans[0], (0.88 * height) / spans[1]);
    this.radius = norm(spans) / 2;
  }

  orbit(dx, dy) {
    this.yaw -= dx * 0.4 * DEGREE;
    this.pitch = clamp(this.pitch + dy * 0.4 * DEGREE, -90 * DEGREE, 90 * DEGREE);
    this.fitted = null;
  }

  pan(dx, dy) {
    const { right, up } = this.axes;
    this.target = moved(moved(this.target, right, -dx / this.scale), up, dy / this.scale);
    this.fitted = null;
  }

  // What lies `dx, dy` from the middle of the surface stays there.
  zoom(factor, dx, dy) {
    this.pan(-dx, -dy);
    this.scale = clamp(this.scale * factor, this.fittedScale / 20, 20);
    this.pan(dx, dy);
  }

  // Changes nothing that is seen, but the next orbit is about this point's depth.
  anchor(point) {
    const { toward } = this.axes;
    this.target = moved(this.target, toward, dot(minus(point, this.target), toward));
  }
}
