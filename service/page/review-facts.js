// What was understood of a force table that was read.

import { h } from "./dom.js";
import { roleNames } from "./review-columns.js";
import { note } from "./review-controls.js";
import { number, said, t } from "./words.js";

function firstRows({ labels, forces, rows }) {
  const row = (tag, cells) => h("tr", {}, cells.map((text, index) => h(tag, { class: index >= labels.length && "n" }, said(text))));
  const table = h("table", {}, h("thead", {}, row("th", [...labels, ...forces])), h("tbody", {}, rows.map((cells) => row("td", cells))));
  return h("div", { class: "review-grid", id: "review-rows" }, table);
}

export function tableFacts({ review, choices }) {
  const { facts, rows, raw, states_unit, largest_shear, questions } = review.table;
  const isAssumed = !states_unit && !choices.applied(["forces", "unit"]) && !questions.some(({ topic }) => topic === "unit");
  const largest = number(largest_shear, 1);
  const roles = Object.entries(roleNames()).filter(([role]) => raw.roles[role]);
  return h("div", { class: "review-pair" },
    h("dl", {}, facts.map(([label, fact]) => [h("dt", {}, said(label)), h("dd", {}, said(fact))])),
    h("div", {},
      h("p", { id: "review-roles" }, roles.map(([role, name]) => h("span", {}, h("b", {}, raw.roles[role].join(", ")), ` → ${name}`))),
      firstRows(rows),
      note(t("The first rows, as they were understood. ", "As primeiras linhas, como foram entendidas. "), rows.notes.map(said).join(" ")),
      h("p", { class: isAssumed && "warnings" },
        isAssumed && t("The columns state no unit, and were read in kN. ", "As colunas não indicam a unidade e foram lidas em kN. "),
        t(`The largest shear is ${largest} kN.`, `O maior cortante é ${largest} kN.`),
      ),
    ),
  );
}
