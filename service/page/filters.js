// The counts and the fields that narrow the table and the 3D view.

import { fill, h } from "./dom.js";
import { grouped, groupNames, isFiltering, noFilter, storeyName } from "./ends.js";
import { t } from "./words.js";

/** `onChange` gets the keys of the filter to change. Returns `draw(filter, count)`. */
export function mountFilters({ tiles, bar }, ends, onChange) {
  const groups = grouped(ends, (end) => [end.group]);
  const buttons = Object.entries(groupNames()).map(([group, name]) => {
    const count = groups.get(group)?.length ?? 0;
    const toggle = () => onChange({ group: button.ariaPressed === "true" ? null : group, only: null });
    const button = h("button", { class: `tile ${count ? group : "none"}`, "data-group": group, disabled: !count, onclick: toggle },
      h("strong", null, count), " ", name);
    return button;
  });
  fill(tiles, buttons.filter((button) => !(button.disabled && button.dataset.group === "loose")));

  // Options go by index, since a storey may have any name, or none.
  const choosers = [
    ["storey", t("Storey", "Pavimento"), t("All storeys", "Todos os pavimentos"), (end) => storeyName(end.storey)],
    ["kind", t("Type", "Tipo"), t("All types", "Todos os tipos"), (end) => end.kindName],
  ].map(([key, label, all, nameOf]) => {
    const found = [...grouped(ends, (end) => [end[key]]).values()];
    if (key === "storey") found.sort((a, b) => level(a) - level(b));
    const values = [null, ...found.map(([end]) => end[key])];
    const select = h("select", { name: key, "aria-label": label, hidden: found.length < 2, onchange: () => onChange({ [key]: values[select.selectedIndex] }) },
      [all, ...found.map(([end]) => nameOf(end))].map((name) => h("option", null, name)));
    return { key, values, select };
  });
  const search = h("input", {
    type: "search",
    placeholder: t("Beam, section, detail, GlobalId…", "Viga, perfil, detalhe, GlobalId…"),
    "aria-label": t("Search", "Buscar"),
    oninput: () => onChange({ text: search.value }),
  });
  const shown = h("span", { id: "shown", class: "note", role: "status" });
  const clear = h("button", { class: "plain", onclick: () => (onChange(noFilter()), search.focus()) }, t("Show all", "Mostrar todas"));
  fill(bar, search, choosers.map(({ select }) => select), shown, clear);

  return (filter, count) => {
    for (const button of buttons) button.ariaPressed = String(button.dataset.group === filter.group);
    for (const { key, values, select } of choosers) select.selectedIndex = Math.max(0, values.indexOf(filter[key]));
    if (search.value !== filter.text) search.value = filter.text;
    const share = t(`${count} of ${ends.length} beam ends`, `${count} de ${ends.length} extremidades`);
    shown.textContent = shown.title = filter.only ? `${share}: ${filter.only.label}` : share;
    clear.hidden = !isFiltering(filter);
  };
}

const level = (ends) => ends.reduce((sum, end) => sum + end.point[2], 0) / ends.length;
