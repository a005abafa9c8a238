// A run's results: the verdict, the 3D view over the table, and the side panel. All follow one filter and one selection.

import { address, hrefOf, note, runPath } from "./address.js";
import { mountChanges } from "./changes.js";
import { fill, h } from "./dom.js";
import { drawDownloads } from "./downloads.js";
import { forgetDraft } from "./draft.js";
import { mountEnd } from "./end.js";
import { endsOf, filtered, isFiltering, noFilter } from "./ends.js";
import { mountTable } from "./ends-table.js";
import { mountFilters } from "./filters.js";
import { mountTabs, splitter } from "./layout.js";
import { patiently } from "./presence.js";
import { mountSummary, warningCount } from "./summary.js";
import { createViewer } from "./viewer.js";
import { language, said, t } from "./words.js";

// Of the last run shown, so that a change of language keeps its data, filter, order and tab.
let kept;

async function load(run, signal) {
  if (kept?.id === run.id) return kept;
  const [overview, scene] = await Promise.all(["overview", "scene"].map((view) => patiently(`${runPath(run.id)}/views/${view}`, signal)));
  return (kept = { id: run.id, overview, scene, filter: noFilter(), order: { key: "rank", descending: false }, tab: null });
}

function verdictOf(overview, onWarnings) {
  const count = warningCount(overview);
  return h("div", { id: "verdict", class: overview.status },
    h("h1", { tabindex: -1 }, said(overview.verdict)),
    h("p", null, said(overview.headline), " ",
      count > 0 && h("button", { class: "plain", onclick: onWarnings }, t(`Warnings: ${count}`, `Avisos: ${count}`))));
}

export async function showResults(screen, run) {
  const { element, signal } = screen;
  const state = await load(run, signal);
  const { overview, scene, filter } = state;
  const ends = endsOf(overview);
  const byId = new Map(ends.map((end) => [end.id, end]));
  const [tiles, actions, bar] = ["tiles", "actions", "filters"].map((id) => h("div", { id }));
  const [view, list, area, side] = [h("div", { id: "view" }), h("div", { id: "ends" }), h("div", { id: "area" }), h("aside")];
  let [viewer, selected, shown, drawnState] = [null, null, ends, null];

  screen.name(run.inputs.model, run.inputs.forces, said(overview.code));
  const verdict = verdictOf(overview, () => tabs.open("summary"));
  fill(area, view, splitter(area), bar, list);
  fill(element, h("div", { id: "results" }, h("header", null, verdict, tiles, actions), area, side));
  if (document.activeElement === document.body) verdict.firstChild.focus();

  const tabs = mountTabs(side, {
    summary: t("Summary", "Resumo"),
    end: t("Connection", "Ligação"),
    changes: t("Changes", "Mudanças"),
    downloads: t("Downloads", "Arquivos"),
  }, (key) => (state.tab = key));
  const table = mountTable(list, {
    order: state.order,
    omitted: [
      ends.every((end) => end.storey === ends[0].storey) && "storey",
      ends.every((end) => end.utilisation === null) && "utilisation",
    ],
    onSelect: (id, { isStep }) => choose(id, isStep && selected),
  });
  const drawFilters = mountFilters({ tiles, bar }, ends, narrow);
  const endPanel = mountEnd(tabs.panels.end, overview, () => choose(null));
  const links = { byId, choose, showOnly: (label, ids) => narrow({ ...noFilter(), only: { label, ids: new Set(ids) } }) };

  const showInViewer = () => viewer?.setShown(isFiltering({ ...filter, storey: null }) ? new Set(shown.map((end) => end.id)) : null);

  function narrow(change, isFromViewer) {
    const isOtherStorey = "storey" in change && change.storey !== filter.storey;
    shown = filtered(ends, Object.assign(filter, change));
    table.show(shown);
    drawFilters(filter, shown.length);
    if (isOtherStorey && !isFromViewer) viewer?.setStorey(filter.storey);
    showInViewer();
  }

  function select(id, isFromViewer) {
    selected = byId.get(id) ?? null;
    if (selected && !shown.includes(selected)) narrow(noFilter());
    table.select(selected?.id);
    endPanel.show(selected, run);
    if (selected || state.tab === "end") tabs.open(selected ? "end" : "summary");
    if (!isFromViewer) viewer?.select(selected?.id ?? null);
  }

  // Steps through the table replace each other in the browser's history.
  function choose(id, replace, isFromViewer) {
    if (id === (selected?.id ?? null)) return void (id && tabs.open("end"));
    note({ ...address(), c: id }, { replace: Boolean(replace) });
    select(id, isFromViewer);
  }

  function destroy() {
    viewer?.destroy();
    viewer = screen.onPlace = null;
    endPanel.destroy();
  }

  const tab = state.tab;
  const drawBasis = mountSummary(tabs.panels.summary, overview, ends, links);
  narrow({});
  select(screen.place.c);
  tabs.open(tab ?? (selected ? "end" : screen.place.since ? "changes" : "summary"));
  signal.addEventListener("abort", destroy);
  screen.onPlace = (place) => {
    if (place.run !== run.id || place.since !== screen.place.since) return false;
    select(place.c);
    return true;
  };

  createViewer(view, {
    scene,
    ends,
    language: language(),
    onSelect: (id) => choose(id, false, true),
    onStorey: (storey) => storey !== filter.storey && narrow({ storey }, true),
  }).then(
    (made) => {
      if (!screen.onPlace) return made.destroy();
      viewer = made;
      if (filter.storey !== null) viewer.setStorey(filter.storey);
      showInViewer();
      if (selected) viewer.select(selected.id);
    },
    (error) => {
      console.error(error);
      fill(view, h("p", { class: "error" }, t("The 3D view could not be drawn.", "Não foi possível desenhar a vista 3D.")));
    },
  );

  // The results are shown while the drawings are still being written.
  function update(latest) {
    if (latest.state === drawnState) return;
    [run, drawnState] = [latest, latest.state];
    const isDone = run.state === "done";
    const again = (send, words) =>
      h("a", { class: "button", href: hrefOf({ base: run.id, send, since: run.id }), onclick: forgetDraft }, words);
    fill(actions, isDone
      ? [again("forces", t("New forces…", "Novos esforços…")), again("model", t("Revised model…", "Modelo revisado…"))]
      : h("span", { class: "note", role: "status" }, t("Writing the report and drawings…", "Gravando o relatório e os desenhos…"), h("progress")));
    endPanel.link(run);
    drawBasis(run);
    drawDownloads(tabs.panels.downloads, run);
    mountChanges(tabs.panels.changes, screen, run, overview, links);
  }

  return { update, destroy };
}
