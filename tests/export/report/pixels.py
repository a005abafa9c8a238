"""Reads what a 3D view has drawn."""

from base64 import b64decode

import numpy as np

# The viewer passes over a graphics card that is only imitated, as a test machine's is.
# This hides its name, and counts draws.
AS_IF_A_CARD = """{
  const { getExtension, drawElements } = WebGL2RenderingContext.prototype;
  Object.assign(window, { contexts: new Set(), draws: 0 });
  WebGL2RenderingContext.prototype.getExtension = function (name) {
    return name === "WEBGL_debug_renderer_info" ? null : getExtension.call(this, name);
  };
  WebGL2RenderingContext.prototype.drawElements = function (...given) {
    contexts.add(this);
    draws++;
    return drawElements.apply(this, given);
  };
}"""
NO_WEBGL = """{
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind === "2d" ? getContext.call(this, kind, ...rest) : null;
  };
}"""
_READ = """async (canvas) => {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  pen.drawImage(canvas, 0, 0);
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([pen.getImageData(0, 0, canvas.width, canvas.height).data]));
  await new Promise((done) => (reader.onload = done));
  return [canvas.width, reader.result.split(",")[1]];
}"""
RED, PURPLE, MAGENTA, BLANK = "#cf222e", "#6f2cdc", "#e0219a", "#f7f9fb"


def picture_of(page, within="body"):
    """Rows of pixels, each red, green and blue."""
    width, data = page.locator(f"{within} .viewer canvas[width]").evaluate(_READ)
    return np.frombuffer(b64decode(data), np.uint8).reshape(-1, width, 4)[..., :3].astype(int)


def where(picture, colour):
    return (abs(picture - list(bytes.fromhex(colour[1:]))) <= 2).all(axis=-1)


def orange(picture):
    """The fittings, in any light."""
    red, green, blue = picture.transpose(2, 0, 1)
    return (red > green + 25) & (green > blue + 50)


def spots(mask):
    """The middle of each patch, as x and y."""
    from scipy import ndimage

    labels, count = ndimage.label(mask)
    return [(x + 0.5, y + 0.5) for y, x in ndimage.center_of_mass(mask, labels, range(1, count + 1))]
