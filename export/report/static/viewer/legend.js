// The key to what is drawn.

// Strings among the children become text, never markup.
function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function markIcon(band) {
  const [fill, stroke] = MARK_COLOURS[band];
  const path = `<path d="${SHAPES[band] ?? DISC}" fill="${fill}" stroke="${stroke}" transform="scale(${Math.min(MARK_SIZE[band] ?? 1, 1)})"/>`;
  return make("i", { innerHTML: `<svg viewBox="-8 -8 16 16" aria-hidden="true">${path}</svg>` });
}

function frameLegend(frame, words) {
  const [visible, counts] = [frame.visible, {}];
  for (const end of visible) {
    const band = bandOf(end, frame.colouring);
    counts[band] = (counts[band] ?? 0) + 1;
  }
  const bands = ["fail", "high", "medium", "low", "pass", "no-forces", "not-checked", "other"].filter((band) => counts[band]);
  const hidden = frame.onStorey.length - visible.length;
  const notes = [hidden && words.filtered(hidden), frame.nearPoints.length < frame.points.length && words.faraway];
  return [
    ...bands.map((band) => make("li", {}, markIcon(band), `${words.bands[band]} (${counts[band]})`)),
    ...notes.filter(Boolean).map((note) => make("li", { className: "viewer-note" }, note)),
  ];
}

function jointLegend({ parts, place, omitted }, words) {
  const entry = (className, colour, text) => make("li", {}, make("i", { className, style: `color: ${colour}` }), text);
  const roles = Object.keys(ROLE_COLOURS).filter((role) => parts.some((part) => part.role === role && !part.marked));
  const marked = [MARKED, TINTED].find((fill) => parts.some((part) => part.fill === fill));
  return [
    place && entry("viewer-ring", MARKED, words.place),
    marked && entry("viewer-swatch", marked, words.marked),
    ...roles.map((role) => entry("viewer-swatch", ROLE_COLOURS[role], words.roles[role])),
    (omitted || !parts.length) && make("li", { className: "viewer-note" }, omitted ? words.omitted(omitted) : words.noParts),
  ].filter(Boolean);
}
