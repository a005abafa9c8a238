// The runs that the server keeps.

import { hrefOf, runPath } from "./address.js";
import { remove } from "./api.js";
import { fill, h } from "./dom.js";
import { patiently, pause } from "./presence.js";
import { statusNames, t } from "./words.js";

const REFRESH_MS = 2000;

export const isActive = (run) => run.state === "queued" || run.state === "running";
export const hasResults = (run) => run.state === "done" && run.task === "check";
export const codeTitle = (run, service) => service.codes.find(({ id }) => id === run.code)?.title ?? run.code;
export const dateOf = (run) =>
  new Date(run.created).toLocaleString(t("en-GB", "pt-BR"), { dateStyle: "medium", timeStyle: "short" });

function stateOf(run) {
  const badge = (kind, words) => [h("span", { class: `badge ${kind}` }, words), " "];
  if (run.interrupted) return badge("not-checked", t("Interrupted", "Interrompida"));
  if (hasResults(run)) {
    const found = Object.entries(statusNames()).filter(([status]) => run.counts[status]);
    return found.length ? found.map(([status, name]) => badge(status, `${name}: ${run.counts[status]}`)) : t("No beams", "Sem vigas");
  }
  return badge("", {
    queued: t("Waiting", "Na fila"),
    running: t("Running", "Em execução"),
    done: t("Read, not yet checked", "Lida, ainda não verificada"),
    refused: t("Refused", "Recusada"),
    failed: t("Stopped by an error", "Parou por um erro"),
  }[run.state]);
}

export function runTable(runs, service, onDelete) {
  const headings = [t("Files", "Arquivos"), t("Started", "Início"), t("Result", "Resultado"), ...(onDelete ? [""] : [])];
  const row = (run) =>
    h("tr", { "data-run": run.id },
      h("td", null,
        h("a", { href: hrefOf({ run: run.id }) }, run.inputs.model),
        h("div", { class: "note" }, [run.inputs.forces, codeTitle(run, service)].filter(Boolean).join(" · "))),
      h("td", { class: "date" }, dateOf(run)),
      h("td", null, stateOf(run)),
      onDelete && h("td", { class: "n" }, h("button", { class: "plain", onclick: () => onDelete(run) }, t("Delete", "Excluir"))));
  return h("table", { class: "runs" },
    h("thead", null, h("tr", null, headings.map((words) => h("th", null, words)))),
    h("tbody", null, runs.map(row)));
}

export async function showEarlier({ element, service, signal }) {
  const [list, fault] = [h("div"), h("p", { class: "error", role: "alert" })];
  const heading = h("h1", { tabindex: -1 }, t("Earlier runs", "Execuções anteriores"));
  let drawn;

  async function draw() {
    const runs = await patiently("/api/runs", signal);
    // Drawing it again would take the keyboard's focus away.
    const states = runs.map((run) => run.id + run.state).join();
    if (states !== drawn) fill(list, runs.length ? runTable(runs, service, erase) : h("p", null, t("There are none.", "Não há nenhuma.")));
    drawn = states;
  }

  async function erase(run) {
    const name = `${run.inputs.model} (${dateOf(run)})`;
    if (!confirm(t(`Delete the run of ${name} and its results? Your own files stay.`, `Excluir a execução de ${name} e seus resultados? Os seus arquivos permanecem.`))) return;
    try {
      fault.textContent = "";
      await remove(runPath(run.id));
      await draw();
      heading.focus();
    } catch (error) {
      fault.textContent = error.message;
    }
  }

  await draw();
  fill(element, h("div", { class: "sheet" }, heading, fault, list));
  for (;;) await pause(REFRESH_MS).then(draw);
}
