// The fields of the review. `form` is {review, choices, redraw(), refresh()}; `refresh` leaves the fields in place.

import { h } from "./dom.js";
import { t } from "./words.js";

export const note = (...text) => h("p", { class: "note" }, text);
export const fields = (...children) => h("div", { class: "review-fields" }, children);
export const field = (label, control) => h("label", { class: "field" }, h("span", {}, label), control);
export const choose = () => t("— choose —", "— escolha —");
export const ends = (count) => (count === 1 ? t("1 end", "1 extremidade") : t(`${count} ends`, `${count} extremidades`));

/** `options` are [value, label]. A value that is none of them, as from the user's own file, is added. */
export function picker(form, { id, options, value, onPick, isNeeded = false, ...attributes }) {
  const all = options.some(([one]) => one === value) ? options : [...options, [value, String(value)]];
  const onchange = (event) => {
    onPick(all[event.target.selectedIndex][0]);
    form.redraw();
  };
  const entries = all.map(([one, label]) => h("option", { value: one ?? "", selected: one === value }, label));
  return h("select", { id: `review-${id}`, "aria-invalid": isNeeded, onchange, ...attributes }, entries);
}

/** The first option, `unset`, removes the key. */
export function setting(form, key, unset, options, isNeeded = false) {
  const value = form.choices.get(key);
  return picker(form, {
    id: key.join("-"),
    options: [[null, unset], ...options],
    value,
    onPick: (picked) => form.choices.set(key, picked),
    isNeeded: isNeeded && value === null,
  });
}

export function tick(form, id, label, checked, onTick) {
  const onchange = (event) => {
    onTick(event.target.checked);
    form.redraw();
  };
  return h("label", { class: "review-tick" }, h("input", { id: `review-${id}`, type: "checkbox", checked, onchange }), h("span", {}, label));
}

export const flag = (form, key, label) =>
  tick(form, key.join("-"), label, form.choices.get(key) === true, (on) => form.choices.set(key, on || null));

/** `onType` gets the text, and returns whether it will do. */
export function textField(form, { id, value, onType, isValid = true, ...attributes }) {
  const oninput = ({ target }) => {
    form.choices.typed.set(id, target.value);
    target.setAttribute("aria-invalid", !onType(target.value.trim()));
    form.refresh();
  };
  const shown = form.choices.typed.get(id) ?? value ?? "";
  return h("input", { id: `review-${id}`, value: shown, autocomplete: "off", "aria-invalid": !isValid, oninput, ...attributes });
}

/** Takes either decimal mark, and so not 1.200, which may be twelve hundred. */
function parsed(text) {
  const isClear = /^[-+−]?(\d+[.,]?\d*|[.,]\d+)$/.test(text) && !/^\D?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
  return isClear ? Number(text.replace(",", ".").replace("−", "-")) : NaN;
}

/** `onNumber` gets NaN for what is no number, and `blank` for nothing. */
export function numberField(form, { id, label, value, onNumber, blank = NaN, above = -Infinity }) {
  const onType = (text) => {
    const typed = !text ? blank : parsed(text) > above ? parsed(text) : NaN;
    onNumber(typed);
    return !Number.isNaN(typed);
  };
  const shown = Number.isFinite(value) ? String(value).replace(".", t(".", ",")) : "";
  return field(label, textField(form, { id, value: shown, onType, isValid: !Number.isNaN(value), inputmode: "decimal", size: 8 }));
}

/** Its content is built only while it is open: a table may have hundreds of cases. */
export function folded(form, id, title, content, isOpen = false) {
  const open = form.choices.screen.get(id) ?? isOpen;
  const onclick = (event) => {
    event.preventDefault();
    form.choices.screen.set(id, !open);
    form.redraw();
  };
  return h("details", { open }, h("summary", { id: `review-${id}`, onclick }, title), open && content());
}

export function grid(headings, rows, attributes = {}) {
  const head = h("thead", {}, h("tr", {}, headings.map((heading) => h("th", {}, heading))));
  const body = h("tbody", {}, rows.map((cells) => h("tr", {}, cells.map((cell) => h("td", {}, cell)))));
  return h("div", { class: "review-grid", ...attributes }, h("table", {}, head, body));
}
