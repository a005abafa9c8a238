// Builds elements. A string always becomes text, never markup.

import { statusNames, utilisation } from "./words.js";

// Their attributes give only the first state.
const LIVE = new Set(["value", "checked", "selected"]);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/**
 * `props` are attributes (`class`, `for`, `aria-label`, `data-id`) and listeners (`onclick` or `onClick`).
 * An attribute that is false, null or undefined is left out, and so is such a child. Lists of children are flattened.
 */
export function h(tag, props, ...children) {
  const element = document.createElement(tag);
  // First, so that a select finds its `value` among them.
  element.append(...present(children));
  for (const [name, value] of Object.entries(props ?? {})) {
    if (value === null || value === undefined) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2).toLowerCase(), value);
    else if (LIVE.has(name)) element[name] = value;
    else if (name.startsWith("aria-")) element.setAttribute(name, value);
    else if (value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  return element;
}

/** Replaces an element's children, which are taken as `h` takes them. */
export function fill(element, ...children) {
  element.replaceChildren(...present(children));
  return element;
}

export const badge = (status) => h("span", { class: `badge ${status}` }, statusNames()[status]);

export const meter = (value) =>
  h("span", { class: value > 1 + 1e-9 ? "meter over" : "meter", style: `--u:${value}` }, utilisation(value));

/** Hands a File to the browser's downloads. */
export function save(file) {
  const href = URL.createObjectURL(file);
  h("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
