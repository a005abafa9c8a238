// A joint as a plain picture with its legend, for paper.

const STILL_SIZE = [900, 400];

// Gives a function from an end to its figure, which need not wait: a browser about to print does not.
async function createStill({ scene, language }) {
  const [{ partsAt }, words, canvas] = [await sceneOf(scene), wordsIn(language), make("canvas")];
  return (end) => {
    const joint = new Joint(partsAt(end.id), end);
    drawPicture(canvas, joint, joint.camera.view(...STILL_SIZE), 1.5);
    const legend = make("ul", { className: "viewer-legend" }, ...jointLegend(joint, words));
    return make("figure", { className: "viewer-still" }, make("img", { src: canvas.toDataURL(), alt: end.title }), legend);
  };
}
