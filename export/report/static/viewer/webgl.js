// Draws layers as raster.js does, with WebGL. Browsers allow few contexts, so all viewers share one and copy from it.

const VERTEX_SHADER = `#version 300 es
in vec3 position;
uniform mat3 axes;
uniform vec3 target, zoom;
uniform vec3 shift;
out vec3 seen;
void main() {
  seen = (position - target) * axes;
  gl_Position = vec4(seen.xy * zoom.xy + shift.xy, clamp(seen.z * zoom.z + shift.z, -0.999, 0.999), 1.0);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
in vec3 seen;
uniform vec4 colour;
uniform bool isLit;
out vec4 pixel;
void main() {
  vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));
  float shade = isLit ? ${AMBIENT} + ${DIRECT} * max(0.0, dot(normal, vec3(${LIGHT}))) : 1.0;
  pixel = vec4(colour.rgb * shade, colour.a);
}`;

// Undefined until it is needed, and null where there is no WebGL.
let gpu;

// Where the browser only imitates a graphics card, as over a remote desktop, raster.js is several times quicker.
function isImitated(gl) {
  const name = gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  return /SwiftShader|llvmpipe|Basic Render/i.test(name);
}

function openGpu() {
  const canvas = document.createElement("canvas");
  const gl = canvas.getContext("webgl2", { alpha: false });
  if (!gl || isImitated(gl)) return null;
  const program = gl.createProgram();
  for (const [kind, source] of [[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, "position");
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) return null;
  gl.useProgram(program);
  gl.enableVertexAttribArray(0);
  gl.enable(gl.DEPTH_TEST);
  gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
  gl.clearColor(...BACKGROUND.map((value) => value / 255), 1);
  const names = ["axes", "target", "zoom", "shift", "colour", "isLit"];
  const uniforms = Object.fromEntries(names.map((name) => [name, gl.getUniformLocation(program, name)]));
  // A buffer is freed with its array.
  return { gl, uniforms, buffers: new WeakMap() };
}

function bindArray({ gl, buffers }, kind, array) {
  const isNew = !buffers.has(array);
  if (isNew) buffers.set(array, gl.createBuffer());
  gl.bindBuffer(kind, buffers.get(array));
  if (isNew) gl.bufferData(kind, array, gl.STATIC_DRAW);
}

// The canvas that was drawn on, or null. A lost context is replaced, for as long as the browser gives another.
function drawnByGpu(layers, view, lineWidth) {
  if (gpu === undefined || gpu?.gl.isContextLost()) gpu = openGpu();
  if (!gpu) return null;
  const [{ gl, uniforms }, { width, height, scale }] = [gpu, view];
  if (gl.canvas.width !== width || gl.canvas.height !== height) Object.assign(gl.canvas, { width, height });
  gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
  gl.depthMask(true);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.uniformMatrix3fv(uniforms.axes, false, [...view.right, ...view.up, ...view.toward]);
  gl.uniform3fv(uniforms.target, view.target);
  gl.uniform3f(uniforms.zoom, (2 * scale) / width, (2 * scale) / height, -1 / view.depth);
  // Lines come a little toward the eye, so that their own faces do not hide them.
  const lift = -Math.max((1.5 * lineWidth) / scale / view.depth, 1e-6);
  for (const [layer, kind] of passesOf(layers)) {
    if (!layer[kind].length) continue;
    const isLit = kind === "triangles";
    const colour = rgbOf(isLit ? layer.fill : layer.ink).map((value) => value / 255);
    gl.uniform4f(uniforms.colour, ...colour, isLit ? (layer.alpha ?? 1) : inkAlpha(layer));
    gl.uniform1i(uniforms.isLit, isLit);
    gl[layer.alpha ? "enable" : "disable"](gl.BLEND);
    gl.depthMask(isLit && !layer.alpha);
    gl.depthFunc(layer.onTop ? gl.ALWAYS : gl.LEQUAL);
    bindArray(gpu, gl.ARRAY_BUFFER, layer.positions);
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
    bindArray(gpu, gl.ELEMENT_ARRAY_BUFFER, layer[kind]);
    // WebGL's lines are one pixel wide, which is faint, so a part's edges are drawn thrice, a little aside.
    for (const [dx, dy] of isLit || !layer.isBold ? [[0, 0]] : [[-1, -1], [1, -1], [0, 1]]) {
      gl.uniform3f(uniforms.shift, (0.5 * lineWidth * dx) / width, (0.5 * lineWidth * dy) / height, isLit ? 0 : lift);
      gl.drawElements(isLit ? gl.TRIANGLES : gl.LINES, layer[kind].length, gl.UNSIGNED_INT, 0);
    }
  }
  return gl.isContextLost() ? null : gl.canvas;
}
