// The viewer's elements: its toolbar, the stage with what floats over it, and the legend.

function buildPanel(words, storeys) {
  const button = (name, text) => make("button", { type: "button", name }, text);
  const labelled = (element, label) => Object.assign(element, { title: label, ariaLabel: label });
  const choice = (name, options) => labelled(make("select", { name }, ...options.map((x) => new Option(...x))), words[name]);
  const controls = {
    back: button("back", words.back),
    storey: choice("storey", [[words.allStoreys], ...storeys.map((name) => [name || words.noStorey])]),
    colouring: choice("colouring", Object.entries(words.colourings).map(([value, text]) => [text, value])),
    open: button("open", words.open),
    title: make("span", { className: "viewer-title" }),
    seeThrough: button("see-through", words.seeThrough),
    zoomOut: labelled(button("zoom-out", "−"), words.zoomOut),
    zoomIn: labelled(button("zoom-in", "+"), words.zoomIn),
    fit: button("fit", words.fit),
  };
  const canvas = make("canvas", { tabIndex: 0, role: "application", ariaLabel: words.keys });
  const [tip, chooser] = ["viewer-tip", "viewer-chooser"].map((className) => make("div", { className, hidden: true }));
  const hint = make("div", { className: "viewer-hint" }, words.mouse);
  const legend = make("ul", { className: "viewer-legend" });
  const stage = make("div", { className: "viewer-stage" }, canvas, hint, tip, chooser);
  const root = make("div", { className: "viewer" }, make("div", { className: "viewer-bar" }, ...Object.values(controls)), stage, legend);
  return { root, stage, canvas, tip, chooser, hint, legend, ...controls };
}

// Beside the pointer, on the side that has room.
function floatAt(box, x, y, ...content) {
  box.replaceChildren(...content);
  box.hidden = false;
  box.style.left = box.style.top = 0;
  const side = (at, size, room) => `${Math.max(0, at + 12 + size > room ? at - 12 - size : at + 12)}px`;
  const [left, top] = [side(x, box.offsetWidth, box.parentNode.clientWidth), side(y, box.offsetHeight, box.parentNode.clientHeight)];
  Object.assign(box.style, { left, top });
}

const endLine = (end, words) => [markIcon(bandOf(end, "status")), make("strong", {}, end.title), ` · ${words.verdict(end)}`];
