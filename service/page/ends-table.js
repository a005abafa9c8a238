// The table of beam ends. Only the rows in sight exist, so it scrolls as quickly with thousands.

import { badge, fill, h, meter } from "./dom.js";
import { sorted } from "./ends.js";
import { t } from "./words.js";

// As `#ends tr` in results.css.
const ROW_PX = 25;
const SPARE_ROWS = 8;

// Many models give all beams one name, and tell them apart by a tag.
const named = (end) => [end.title, end.isToldByTag && h("span", { class: "note" }, ` ${end.tag}`)];

const columns = () => [
  ["title", t("Beam end", "Extremidade"), named],
  ["section", t("Section", "Perfil")],
  ["storey", t("Storey", "Pavimento")],
  ["kindName", t("Type", "Tipo")],
  ["mark", t("Detail", "Detalhe")],
  ["remark", t("Limit state or reason", "Estado-limite ou motivo")],
  ["utilisation", t("Util.", "Aprov."), (end) => end.utilisation !== null && meter(end.utilisation)],
  ["rank", t("Status", "Situação"), (end) => [badge(end.status), end.warnings.length > 0 && warningMark()]],
];

const warningMark = () => h("abbr", { title: t("Has warnings", "Tem avisos") }, "!");

/** The columns in `omitted` are left out, and `order` is changed in place.
 * `onSelect(id, {isStep})` tells a step with the keyboard from a click. */
export function mountTable(element, { order, omitted, onSelect }) {
  const shownColumns = columns().filter(([key]) => !omitted.includes(key));
  const [head, body] = [h("tr"), h("tbody")];
  const table = h("table", { role: "grid", tabindex: 0, "aria-label": t("Beam ends", "Extremidades de viga") }, h("thead", null, head), body);
  const empty = h("p", { class: "note" }, t("No beam end to show.", "Nenhuma extremidade a mostrar."));
  let [rows, selected, drawn] = [[], null, ""];

  const row = (end, index) =>
    h("tr", { id: `end-${end.rank}`, "data-id": end.id, "aria-rowindex": index + 2, "aria-selected": end.id === selected },
      shownColumns.map(([key, , cell]) => h("td", { title: typeof end[key] === "string" && end[key] }, cell ? cell(end) : end[key])));
  const spacer = (count) => count > 0 && h("tr", { "aria-hidden": true, style: `height:${count * ROW_PX}px` });

  function draw(isStale) {
    const inSight = Math.ceil(element.clientHeight / ROW_PX);
    const top = Math.min(Math.floor(element.scrollTop / ROW_PX), rows.length - inSight);
    const [first, last] = [Math.max(0, top - SPARE_ROWS), Math.min(rows.length, top + inSight + SPARE_ROWS)];
    if (!isStale && drawn === `${first} ${last}`) return;
    drawn = `${first} ${last}`;
    fill(body, spacer(first), rows.slice(first, last).map((end, index) => row(end, first + index)), spacer(rows.length - last));
    table.setAttribute("aria-activedescendant", body.querySelector("[aria-selected=true]")?.id ?? "");
  }

  function show(ends) {
    rows = sorted(ends, order);
    for (const cell of head.children) {
      cell.setAttribute("aria-sort", cell.className !== order.key ? "none" : order.descending ? "descending" : "ascending");
    }
    table.setAttribute("aria-rowcount", rows.length + 1);
    empty.hidden = rows.length > 0;
    element.scrollTop = 0;
    draw(true);
  }

  function select(id) {
    selected = id;
    const top = rows.findIndex((end) => end.id === id) * ROW_PX;
    if (top >= 0) element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + 2 * ROW_PX - element.clientHeight));
    draw(true);
  }

  function sortBy(key) {
    Object.assign(order, { key, descending: order.key === key ? !order.descending : key === "utilisation" });
    show(rows);
  }

  table.addEventListener("keydown", (event) => {
    const page = Math.max(1, Math.floor(element.clientHeight / ROW_PX) - 2);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key];
    if (!step || !rows.length || event.altKey) return;
    event.preventDefault();
    const index = rows.findIndex((end) => end.id === selected) + step;
    onSelect(rows[Math.max(0, Math.min(rows.length - 1, index))].id, { isStep: true });
  });
  body.addEventListener("click", ({ target }) => {
    const id = target.closest("tr")?.dataset.id;
    if (id) onSelect(id, { isStep: false });
  });
  element.addEventListener("scroll", () => draw(false));
  new ResizeObserver(() => draw(false)).observe(element);
  fill(head, shownColumns.map(([key, name]) => h("th", { class: key }, h("button", { class: "plain", onclick: () => sortBy(key) }, name))));
  fill(element, table, empty);
  return { show, select };
}
