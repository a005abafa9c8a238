// A run's files, what went into it, and the command that repeats it.

import { address, filePath, go, inputPath, runPath } from "./address.js";
import { post } from "./api.js";
import { fill, h } from "./dom.js";
import { formOf } from "./draft.js";
import { roleNames } from "./slots.js";
import { language, t } from "./words.js";

const DETAILS = "details/";

const purposes = () => [
  [/^report\.html$/, t("The calculation report", "A memória de cálculo")],
  [/^sheets.*\.dxf$/, t("All details, on sheets", "Todos os detalhes, em pranchas")],
  [/^key-plans.*\.dxf$/, t("Plans with the detail marks", "Plantas com as marcas")],
  [/^results\.csv$/, t("The results, for Excel", "Os resultados, para o Excel")],
  [/^forces-template\.csv$/, t("A force table to fill in", "Uma tabela de esforços a preencher")],
  [/\.ifc$/, t("The model, with the results", "O modelo, com os resultados")],
  [/\.bcf$/, t("The failures, for a BIM program", "As falhas, para um programa BIM")],
  [/^results\.json$/, t("The results, for programs", "Os resultados, para programas")],
];

// There are two languages, so a run that is not in the page's is in the other.
export const languageNote = (run) =>
  run.lang !== language() && h("span", { class: "note" }, t("(in Portuguese)", "(em inglês)"));

function otherLanguage(run) {
  const fault = h("p", { class: "error", role: "alert" });
  async function onclick({ target }) {
    target.disabled = true;
    try {
      const { id } = await post("/api/runs", formOf({ base: run.id, task: "check" }));
      go({ ...address(), run: id });
    } catch (error) {
      target.disabled = false;
      fault.textContent = error.message;
    }
  }
  return h("div", { id: "other-language", class: "warnings" },
    h("p", null, t("The report, drawings and tables of this run are in Portuguese.", "O relatório, os desenhos e as tabelas desta execução estão em inglês.")),
    h("p", null, h("button", { onclick }, t("Write them again in English", "Gravar de novo em português"))),
    fault);
}

function command(run) {
  const line = h("pre", { id: "command" }, run.command);
  // The clipboard is closed to a page that is served without TLS to another computer.
  async function onclick({ target }) {
    getSelection().selectAllChildren(line);
    await navigator.clipboard?.writeText(run.command).then(() => (target.textContent = t("Copied", "Copiado")), () => {});
  }
  return [
    h("h3", null, t("To repeat this run", "Para repetir esta execução")),
    h("p", { class: "note" }, t("In a terminal, in a folder with those files:", "Em um terminal, em uma pasta com esses arquivos:")),
    line,
    h("button", { onclick }, t("Copy", "Copiar")),
  ];
}

export function drawDownloads(element, run) {
  if (run.state !== "done") return fill(element, h("p", { class: "note" }, t("The files are being written…", "Os arquivos estão sendo gravados…")));
  const known = purposes();
  const rank = (name) => (known.findIndex(([pattern]) => pattern.test(name)) + known.length + 1) % (known.length + 1);
  const link = (href, name) => h("a", { href, download: true }, name);
  const table = (rows) => h("table", { class: "files" }, h("tbody", null, rows.map((cells) => h("tr", null, cells.map((cell) => h("td", null, cell))))));
  const details = run.files.filter((name) => name.startsWith(DETAILS));
  const outputs = run.files.filter((name) => !name.startsWith(DETAILS)).sort((a, b) => rank(a) - rank(b));
  const inputs = Object.entries(roleNames()).flatMap(([role, words]) =>
    [run.inputs[role] ?? []].flat().map((name) => [link(inputPath(run, name), name), words]));
  fill(element,
    run.lang !== language() && otherLanguage(run),
    h("div", { class: "controls" },
      h("a", { class: "button primary", href: `${runPath(run.id)}/files.zip`, download: true }, t("Download all (zip)", "Baixar tudo (zip)")),
      h("a", { class: "button", href: filePath(run, "report.html"), target: "_blank" }, t("Open the report", "Abrir o relatório"))),
    table(outputs.map((name) => [link(filePath(run, name), name), known[rank(name)]?.[1]])),
    details.length > 0 &&
      h("details", null, h("summary", null, t(`One drawing per detail (${details.length})`, `Um desenho por detalhe (${details.length})`)),
        h("p", { class: "controls" }, details.map((name) => link(filePath(run, name), name.slice(DETAILS.length))))),
    h("h3", null, t("What went in", "Dados de entrada")),
    table(inputs),
    !run.inputs.settings && h("p", { class: "note" }, t("No settings file: all settings were at their defaults.", "Sem arquivo de configurações: todas com os valores-padrão.")),
    command(run));
}
