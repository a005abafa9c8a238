// Puts a frame or a joint on a canvas: its steel, what it draws over that, and the model's axes.

// The most pixels that are worked out with no WebGL.
const MOST_PIXELS = 4e6;

// With no WebGL, steel that is moving is drawn coarsely. Returns whether it was.
function drawPicture(canvas, subject, view, ratio, isMoving = false) {
  const dense = magnified(view, ratio);
  const { width, height } = dense;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext("2d");
  const image = drawnByGpu(subject.layers, dense, Math.round(ratio));
  pen.resetTransform();
  pen.drawImage(image ?? (isMoving ? drawnByHand(subject.sketch, view, 1) : drawnByHand(subject.layers, view, 2)), 0, 0, width, height);
  subject.drawOver(pen, view, ratio);
  drawAxes(pen, view);
  return isMoving && !image;
}

function drawnByHand(layers, view, fineness) {
  const ratio = Math.min(fineness, Math.sqrt(MOST_PIXELS / (view.width * view.height)));
  const fine = magnified(view, ratio);
  const canvas = make("canvas", { width: fine.width, height: fine.height });
  canvas.getContext("2d").putImageData(new ImageData(rasterise(layers, fine, Math.ceil(ratio)).pixels, fine.width), 0, 0);
  return canvas;
}

function drawAxes(pen, { right, up, height }) {
  const [x, y, grey] = [34, height - 32, "#6d7782"];
  Object.assign(pen, { strokeStyle: grey, fillStyle: grey, lineWidth: 1, font: "10px Arial", textAlign: "center", textBaseline: "middle" });
  [..."XYZ"].forEach((name, axis) => {
    pen.stroke(new Path2D(`M${x} ${y}l${18 * right[axis]} ${-18 * up[axis]}`));
    pen.fillText(name, x + 25 * right[axis], y - 25 * up[axis]);
  });
}
