// The values of a joint that may be changed: the usual ones in sight, and the rest folded away.

import { h } from "./dom.js";
import { t } from "./words.js";

/** `onEdit(field, words, isTyping)` is told of every key. */
export function createForm(fields, onEdit, isUnfolded) {
  const controls = new Map(fields.map((field) => [field.id, controlOf(field, onEdit)]));

  function groups(some) {
    return [...new Set(some.map((field) => field.group))].map((title) =>
      h("fieldset", null, h("legend", null, title),
        some.filter((field) => field.group === title).map((field) => controls.get(field.id).element)));
  }

  const folded = h("details", { open: Boolean(isUnfolded) },
    h("summary", null, t("Other values, the beam and the support", "Outros valores, a viga e o apoio")),
    groups(fields.filter((field) => !field.main)));
  return {
    element: [groups(fields.filter((field) => field.main)), folded],
    update(current, edits) {
      for (const field of current) controls.get(field.id).update(field, edits.has(field.id));
    },
    mark(id) {
      for (const [other, control] of controls) control.input.ariaInvalid = other === id;
    },
  };
}

function controlOf(field, onEdit) {
  const isSwitch = field.kind === "bool";
  const name = `${field.group}, ${field.label}`;
  const input = h("input", {
    name: field.id,
    type: isSwitch ? "checkbox" : "text",
    autocomplete: "off",
    spellcheck: "false",
    "aria-label": field.unit ? `${name} (${field.unit})` : name,
    oninput: () => onEdit(field, isSwitch ? String(input.checked) : input.value, !isSwitch),
  });
  // A datalist would show only the values that match what is typed.
  const usual = h("select", {
    "aria-label": `${name}: ${t("usual values", "valores usuais")}`,
    onchange() {
      input.value = usual.value;
      onEdit(field, usual.value, false);
    },
  });
  const note = h("small");
  const caption = h("span", null, field.label, field.unit && ` [${field.unit}]`);
  const element = isSwitch
    ? h("label", { class: "trial-switch" }, input, caption)
    : h("label", { class: `field trial-${field.kind}` }, caption, h("span", { class: "trial-entry" }, input, usual), note);

  function update(now, isEdited) {
    input.ariaInvalid = false;
    if (isSwitch) input.checked = now.value === "true";
    else if (!(isEdited && input === document.activeElement)) input.value = now.value;
    const isChanged = isSwitch ? (now.value === "true") !== (now.model === "true") : now.value !== now.model;
    element.classList.toggle("trial-changed", isChanged);
    const was = isChanged && `${t("was", "era")} ${now.model || "–"}`;
    // What was typed may read otherwise, as 3/4 does.
    const read = !isSwitch && input.value.trim() !== now.value && now.value && `= ${now.value}`;
    note.textContent = [read, now.hint, now.is_assumed && t("assumed", "admitida"), was].filter(Boolean).join(" · ");
    usual.hidden = now.choices.length === 0;
    usual.replaceChildren(...now.choices.map((choice) => h("option", null, choice)));
    usual.value = now.value;
  }

  return { element, input, update };
}
