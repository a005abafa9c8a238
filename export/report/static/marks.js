// The marks of beam ends, on the plan and in 3D.

// Shapes as well as colours tell the statuses apart, for print and for colour-blind readers.
const DISC = "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0";
const SQUARE = "M-4.5-4.5h9v9h-9z";
const SHAPES = {
  fail: "M0-7.5L7.5 0 0 7.5-7.5 0z",
  "not-checked": "M0-7L6.5 5h-13z",
  "no-forces": SQUARE,
  unloaded: SQUARE,
  rule: "M0 7L6.5-5h-13z",
  refused: "M0-3l4-4 3 3-4 4 4 4-3 3-4-4-4 4-3-3 4-4-4-4 3-3z",
};

const utilisationBand = (utilisation) => (utilisation <= 0.5 ? "low" : utilisation <= 0.9 ? "medium" : "high");
