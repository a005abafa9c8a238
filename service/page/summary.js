// What is said of the run as a whole, and of many ends at once.

import { filePath, hrefOf } from "./address.js";
import { fill, h } from "./dom.js";
import { forgetDraft } from "./draft.js";
import { grouped } from "./ends.js";
import { said, statusNames, t } from "./words.js";

const OPEN_UP_TO = 6;
const TEMPLATE = "forces-template.csv";

export const warningCount = ({ notices, warnings, unmatched, unmeshed }) =>
  notices.length + warnings.length + Boolean(unmatched.length) + Boolean(unmeshed.length);

const folded = (title, count, content, open = count <= OPEN_UP_TO) =>
  count > 0 && h("details", { open }, h("summary", null, `${title} (${count})`), content);

function runWarnings(overview) {
  const names = (title, list) => folded(title, list.length, h("p", null, list.join("; ")));
  const sentences = [...overview.notices, ...overview.warnings];
  return h("section", { id: "run-warnings", class: "warnings" },
    h("h3", null, t("Warnings", "Avisos")),
    sentences.length > 0 && h("ul", null, sentences.map((text) => h("li", null, said(text)))),
    names(t("Parts whose geometry could not be read; a connection there may be missed", "Peças cuja geometria não pôde ser lida; pode faltar uma ligação nelas"), overview.unmeshed),
    names(t("Members of the force table that matched no beam", "Barras da tabela de esforços sem viga correspondente"), overview.unmatched));
}

function basis(run, overview) {
  const isDone = run.state === "done";
  const change = h("a", { href: hrefOf({ base: run.id, since: run.id }), onclick: forgetDraft }, t("Change the code or the settings…", "Alterar a norma ou as configurações…"));
  const template = run.files.includes(TEMPLATE) && h("a", { href: filePath(run, TEMPLATE), download: true }, TEMPLATE);
  return [
    h("p", null, h("strong", null, said(overview.code)), isDone && [" · ", change]),
    template && h("p", null, t("For the ends without forces, fill in ", "Para as extremidades sem esforços, preencha "), template,
      t(" and send it as new forces.", " e envie-o como novos esforços.")),
  ];
}

/** Returns `draw(run)`, for the part that waits for the run's files. */
export function mountSummary(element, overview, ends, { showOnly }) {
  const head = h("div");
  const statuses = Object.entries(statusNames());
  const count = (label, group) =>
    h("td", { class: "n" }, !group.length ? "–" :
      h("button",
        { class: "plain", title: t("Show these ends", "Mostrar estas extremidades"), onclick: () => showOnly(label, group.map((end) => end.id)) },
        group.length));

  const kinds = grouped(ends, (end) => [end.kind]);
  const ledger = h("table", { id: "ledger" },
    h("thead", null, h("tr", null, h("th", null, t("Seen at the beam end", "Encontrado na extremidade")), statuses.map(([, name]) => h("th", { class: "n" }, name)))),
    h("tbody", null, Object.entries(overview.kinds).map(([kind, name]) =>
      h("tr", null, h("td", null, said(name)), statuses.map(([status, words]) =>
        count(`${said(name)}, ${words}`, kinds.get(kind).filter((end) => end.status === status)))))));

  function counted(title, indicesOf, open) {
    const groups = [...grouped(ends, indicesOf)].sort((a, b) => b[1].length - a[1].length);
    const row = ([index, group]) => h("tr", null, h("td", null, said(overview.texts[index])), count(said(overview.texts[index]), group));
    return folded(title, groups.length, h("table", { class: "counted" }, h("tbody", null, groups.map(row))), open);
  }

  fill(element,
    head,
    warningCount(overview) > 0 && runWarnings(overview),
    ends.length > 0 && ledger,
    counted(t("Why ends are not checked", "Por que há extremidades não verificadas"), (end) => (end.status === "not-checked" && end.reason !== null ? [end.reason] : []), true),
    counted(t("Warnings on connections", "Avisos em ligações"), (end) => end.warnings),
    counted(t("Assumptions", "Hipóteses"), (end) => end.assumptions, false),
    counted(t("Not covered", "Não abrangido"), (end) => end.notCovered, false),
    overview.methods.map((text) => h("p", { class: "note" }, said(text))),
    ends.length > 0 && h("p", { class: "note" }, t("Select a beam end in the 3D view or in the table to see its joint.", "Selecione uma extremidade na vista 3D ou na tabela para ver a ligação.")));
  return (run) => fill(head, basis(run, overview));
}
