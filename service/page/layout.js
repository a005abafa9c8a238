// The tabs of the side panel, and the bar that shares the height between the 3D view and the table.

import { fill, h } from "./dom.js";
import { remember, remembered, t } from "./words.js";

/** `labels` by key. Returns their `panels` by key, and `open(key)`. */
export function mountTabs(element, labels, onOpen) {
  const keys = Object.keys(labels);
  const panels = Object.fromEntries(
    keys.map((key) => [key, h("div", { id: `panel-${key}`, role: "tabpanel", tabindex: 0, "aria-labelledby": `tab-${key}` })]),
  );
  const tabs = keys.map((key) =>
    h("button", { id: `tab-${key}`, role: "tab", "aria-controls": `panel-${key}`, onclick: () => open(key) }, labels[key]));

  function open(chosen) {
    keys.forEach((key, index) => {
      panels[key].hidden = key !== chosen;
      tabs[index].ariaSelected = String(key === chosen);
      tabs[index].tabIndex = key === chosen ? 0 : -1;
    });
    onOpen(chosen);
  }

  function onkeydown({ key, target }) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
    if (!step) return;
    const next = tabs.at((tabs.indexOf(target) + step) % tabs.length);
    next.focus();
    next.click();
  }

  fill(element, h("div", { role: "tablist", onkeydown }, tabs), Object.values(panels));
  return { panels, open };
}

const SHARE_KEY = "cleatcheck.view-share";
const [LEAST, MOST, STEP] = [15, 88, 5];

/** Sets `--share` on `area`: the percentage of its height that is above the bar. */
export function splitter(area) {
  const bar = h("div", { class: "splitter", role: "separator", tabindex: 0, "aria-label": t("Height of the 3D view", "Altura da vista 3D") });
  let share;
  function set(wanted) {
    share = Math.round(Math.max(LEAST, Math.min(MOST, wanted)) * 10) / 10;
    area.style.setProperty("--share", `${share}%`);
    bar.ariaValueNow = share;
  }
  bar.addEventListener("pointerdown", (event) => bar.setPointerCapture(event.pointerId));
  bar.addEventListener("pointermove", (event) => {
    if (!bar.hasPointerCapture(event.pointerId)) return;
    const { top, height } = area.getBoundingClientRect();
    set((100 * (event.clientY - top)) / height);
  });
  bar.addEventListener("keydown", ({ key }) => set(share + ({ ArrowDown: STEP, ArrowUp: -STEP }[key] ?? 0)));
  for (const event of ["pointerup", "keyup"]) bar.addEventListener(event, () => remember(SHARE_KEY, share));
  // In a low window the table gives way first.
  set(Number(remembered(SHARE_KEY)) || (innerHeight < 720 ? 70 : 66));
  return bar;
}
