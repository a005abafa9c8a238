// The selected beam end: its result and all that is said of it, around the panel that tries changes to its joint.

import { filePath } from "./address.js";
import { badge, fill, h, meter } from "./dom.js";
import { languageNote } from "./downloads.js";
import { mountTrial } from "./trial.js";
import { number, said, t } from "./words.js";

// Holding an arrow key down must not load a joint for every row passed.
const SETTLE_MS = 120;

export function mountEnd(element, overview, onClose) {
  const text = (index) => said(overview.texts[index]);
  const items = (indices) => h("ul", null, indices.map((index) => h("li", null, text(index))));
  const links = h("div", { class: "controls" });
  let end, trial, timer;

  function facts(run) {
    const force = ([key, value]) => {
      const [unit, divisor] = overview.units[run.units][key];
      return `${key}\u00a0=\u00a0${number(value / divisor, 1)}\u00a0${unit}`;
    };
    const { governing } = end;
    const rows = [
      [t("Connection", "Ligação"), end.kindName, end.mark, end.storey],
      [t("Beam", "Viga"), end.section, end.tag !== end.beam && end.tag],
      [t("Support", "Apoio"), end.support, end.supportSection],
      [t("Governs", "Crítico"), governing && text(governing.state)],
      [t("Case", "Caso"), ...(governing ? [text(governing.case), ...Object.entries(governing.forces).map(force)] : [])],
      [t("Code", "Norma"), end.otherCode && t(`${end.otherCode}, not the code asked for`, `${end.otherCode}, e não a norma pedida`)],
    ];
    return h("dl", null, rows.map(([name, ...values]) =>
      values.some(Boolean) && [h("dt", null, name), h("dd", null, values.filter(Boolean).join(" · "))]));
  }

  function link(run) {
    if (!end) return;
    if (run.state !== "done") return fill(links, h("span", { class: "note" }, t("Its sheet and drawing are being written…", "A folha e o desenho estão sendo gravados…")));
    const sheet = `${filePath(run, "report.html")}#c=${encodeURIComponent(end.id)}`;
    fill(links,
      h("a", { href: sheet, target: "_blank", "data-link": "sheet" }, t("Calculation sheet", "Folha de cálculo")),
      run.files.includes(end.drawing) &&
        h("a", { href: filePath(run, end.drawing), download: true, "data-link": "dxf" }, t(`DXF as modelled (${end.mark})`, `DXF como modelada (${end.mark})`)),
      languageNote(run));
  }

  function destroy() {
    clearTimeout(timer);
    trial?.destroy();
    trial = null;
  }

  function show(chosen, run) {
    destroy();
    end = chosen;
    if (!end) return fill(element, h("p", { class: "note" }, t("Select a beam end in the 3D view or in the table.", "Selecione uma extremidade na vista 3D ou na tabela.")));
    const box = h("div", { id: "trial" });
    const listed = (title, indices) =>
      indices.length > 0 && h("details", { open: true }, h("summary", null, `${title} (${indices.length})`), items(indices));
    fill(element,
      h("header", null,
        h("h2", null, end.title), end.utilisation !== null && meter(end.utilisation), badge(end.status),
        h("button", { class: "plain close", "aria-label": t("Close", "Fechar"), onclick: onClose }, "×")),
      facts(run),
      links,
      end.reason !== null && h("p", { class: `reason ${end.status}` }, text(end.reason)),
      end.status === "no-forces" && end.reason === null &&
        h("p", { class: "reason no-forces" }, t("It got no forces, so it has resistances only, and no verdict.", "Não recebeu esforços: tem apenas resistências, sem conclusão.")),
      end.warnings.length > 0 && h("div", { class: "warnings" }, items(end.warnings)),
      box,
      listed(t("Assumptions", "Hipóteses"), end.assumptions),
      listed(t("Not covered", "Não abrangido"), end.notCovered),
      h("p", { class: "note" }, "GlobalId ", h("code", null, end.globalId)));
    element.scrollTop = 0;
    link(run);
    if (end.hasJoint) timer = setTimeout(() => (trial = mountTrial(box, { run, connectionId: end.id })), SETTLE_MS);
  }

  return { show, link, destroy };
}
