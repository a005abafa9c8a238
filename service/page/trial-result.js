// What a trial gives: its verdict, envelope, drawing, capacities and files.

import { badge, h } from "./dom.js";
import { t, utilisation } from "./words.js";

export function verdictOf(view) {
  const { governing } = view;
  return [
    h("b", null, view.changed ? t("Trial", "Teste") : t("As modelled", "Como no modelo")),
    badge(view.status),
    view.utilisation !== null && h("b", { class: "verdict" }, utilisation(view.utilisation)),
    view.utilisation !== null && h("span", { title: governing.forces.join("; ") }, `${governing.state} · ${governing.case}`),
  ];
}

/** The page already gives the reason of the model's own joint. */
export function findingsOf(view) {
  const loaded = t("Under the forces that were checked, its utilisation would be", "Sob os esforços verificados, a utilização seria");
  return [
    view.changed && view.reason && h("p", { class: `reason ${view.status}` }, view.reason),
    view.opposite && h("p", { class: "warnings" }, view.opposite),
    view.loaded !== null && h("p", { class: "note" }, `${loaded} ${utilisation(view.loaded)} (${view.governing.state}).`),
  ];
}

export function resultOf(view, drawing, address) {
  const capacities = capacitiesOf(view);
  const file = (suffix, words) => h("a", { class: "button", href: address(suffix), download: "", "data-file": suffix }, words);
  return [
    view.status === "no-forces" && capacities,
    view.figure && figureOf(view.figure),
    view.changed && cautionsOf(view),
    drawing,
    h("div", { class: "controls" },
      h("span", { class: "note" }, view.changed ? t("This trial:", "Este teste:") : t("This end:", "Esta extremidade:")),
      file(".dxf", "DXF"),
      file(".html", t("Calculation sheet", "Folha de cálculo")),
      file(".toml", t("Joint file", "Arquivo da ligação"))),
    view.changed && changesOf(view),
    view.status !== "no-forces" && capacities,
  ];
}

/** The server's own markup, in which it has escaped the names of cases. */
const figureOf = (markup) => new DOMParser().parseFromString(markup, "text/html").querySelector("figure");

export function drawingOf(src) {
  const alt = t("Elevation, section and plan", "Elevação, corte e planta");
  const button = h("button", { class: "trial-drawing", onclick: enlarge },
    h("img", { src, alt, onerror: () => button.replaceWith(h("p", { class: "note" }, t("It could not be drawn.", "Não foi possível desenhá-la."))) }),
    h("span", { class: "note" }, t("Click to enlarge", "Clique para ampliar")));

  function enlarge() {
    const dialog = h("dialog", { class: "trial-enlarged", "aria-label": alt, onclick: () => dialog.close(), onclose: () => dialog.remove() },
      h("button", null, t("Close", "Fechar")), h("img", { src, alt }));
    button.after(dialog);
    dialog.showModal();
  }

  return button;
}

function cautionsOf({ mark, others, warnings }) {
  const unchanged = t(
    "The run's results and files stay as they are until the model is revised and checked again.",
    "Os resultados e arquivos da execução só mudam quando o modelo for revisado e verificado de novo.");
  const shared = t(
    `Other ends with detail ${mark}: ${others}. This result is for this end's forces only.`,
    `Outras extremidades com o detalhe ${mark}: ${others}. Este resultado vale só para os esforços desta.`);
  const said = [...warnings, others > 0 && shared, unchanged].filter(Boolean);
  return h("div", { class: "warnings" }, h("ul", null, said.map((words) => h("li", null, words))));
}

const heads = (...names) => h("thead", null, h("tr", null,
  names.filter(Boolean).map((name, index) => h("th", { class: index ? "n" : null }, name))));
const cell = (words) => h("td", { class: "n" }, words);

function changesOf(view) {
  return h("table", { class: "trial-changes" },
    heads(t("What changes", "O que muda"), t("Model", "Modelo"), t("Trial", "Teste")),
    view.changes.map(({ group, rows }) => rows.map(([label, before, after]) =>
      h("tr", null, h("td", null, `${group}, ${label}`), cell(before), cell(after)))));
}

function capacitiesOf({ capacities, changed }) {
  return capacities.length > 0 && h("table", { class: "trial-capacities" },
    heads(t("Capacity, each alone", "Resistência, cada uma isolada"), t("Model", "Modelo"), changed && t("Trial", "Teste")),
    capacities.map((one) => h("tr", null,
      h("td", null, one.label, " ", h("span", { class: "note" }, one.limit)), cell(one.model), changed && cell(one.value))));
}
