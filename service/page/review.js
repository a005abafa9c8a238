// The screen before the check: the doubts first, then what was understood, and a bar to go on from.
//
// A panel is one thing to settle: {id, title, controls(), refusal, doubts, isAsked, barsAPass, remarks, needs, isOpen}.
// With a refusal, a doubt or `isAsked` it is a card at the top; otherwise it lies folded in its section.
// `needs` are the answers that the check must wait for.

import { fill, h, save } from "./dom.js";
import { Choices } from "./review-choices.js";
import { folded, note } from "./review-controls.js";
import { tableFacts } from "./review-facts.js";
import { gradeFacts, unknownPanel } from "./review-grades.js";
import { matchingFacts, matchingPanel } from "./review-matching.js";
import { rulePanel } from "./review-rule.js";
import { choiceList } from "./review-summary.js";
import { tablePanels } from "./review-table.js";
import { said, t } from "./words.js";

// A change of language mounts the screen anew, and must lose no choice.
let last = null;

const isCard = (panel) => Boolean(panel.refusal || panel.doubts?.length || panel.isAsked);
const bullets = (texts) => texts?.length > 0 && h("ul", {}, texts.map((text) => h("li", {}, said(text))));
const remarks = (texts) => texts?.length > 0 && h("div", { class: "warnings" }, bullets(texts));

function panelsOf(form) {
  const { table, matching, joints } = form.review;
  const offersRule = joints > 0 && (matching ? matching.unloaded?.length : !table);
  return {
    table: table ? tablePanels(form) : [],
    matching: [matching && matchingPanel(form), offersRule && { ...rulePanel(form), isOpen: !matching }].filter(Boolean),
    grades: [unknownPanel(form)].filter(Boolean),
  };
}

function card(panel) {
  const badge = panel.refusal ? ["fail", t("Table refused", "Tabela recusada")] : panel.barsAPass && ["not-checked", t("Bars a pass", "Impede a aprovação")];
  return h("section", { class: `review-card ${panel.refusal ? "fail" : "not-checked"}`, "data-panel": panel.id },
    h("h3", {}, panel.title, " ", badge && h("span", { class: `badge ${badge[0]}` }, badge[1])),
    panel.refusal && h("p", { id: "review-cause" }, said(panel.refusal)),
    bullets(panel.doubts),
    bullets(panel.remarks),
    panel.controls(),
  );
}

function section(form, title, facts, panels) {
  const rest = panels.filter((panel) => !isCard(panel));
  const folds = rest.map((panel) => folded(form, panel.id, panel.title, panel.controls, panel.isOpen));
  const lead = rest.length > 1 && h("span", {}, t("Change:", "Alterar:"));
  const content = [facts, rest.map((panel) => remarks(panel.remarks)), folds.length > 0 && h("div", { class: "review-folds" }, lead, folds)];
  return content.flat(Infinity).some(Boolean) && h("section", {}, h("h2", {}, title), content);
}

function heading({ table, matching, joints }, cards) {
  if (table?.refusal || matching?.refusal) return t("The forces cannot be used as they are", "Os esforços não podem ser usados como estão");
  if (cards.length) return t("To settle before the check", "A resolver antes da verificação");
  if (!joints) return t("No joint was found that can be checked", "Não foi encontrada ligação que possa ser verificada");
  return matching ? t("Ready to check", "Pronto para verificar") : t("Ready to check, without a force table", "Pronto para verificar, sem tabela de esforços");
}

function content(form) {
  const { review } = form;
  const { table, matching } = review;
  const panels = panelsOf(form);
  const cards = Object.values(panels).flat().filter(isCard).sort((one, other) => Boolean(other.refusal) - Boolean(one.refusal));
  return [
    h("h2", { id: "review-state" }, heading(review, cards)),
    note(
      t(`Code: ${review.code_title}. Joints found: ${review.joints}. `, `Norma: ${review.code_title}. Ligações encontradas: ${review.joints}. `),
      matching && !matching.refusal && t(`With forces: ${matching.loaded_joints}. `, `Com esforços: ${matching.loaded_joints}. `),
      review.grades.defaults.length > 0 && t("Some parts have no grade, and get a default. ", "Há peças sem especificação, que recebem uma padrão. "),
      cards.length > 0 && t("Where a message names a setting, the fields below set it for you.", "Onde uma mensagem cita uma configuração, os campos abaixo a definem para você."),
    ),
    cards.map(card),
    remarks(review.warnings),
    table && section(form, t("How the force table is read", "Como a tabela de esforços é lida"), !table.refusal && [tableFacts(form), remarks(table.warnings)], panels.table),
    section(form, t("Which joints get forces", "Quais ligações recebem esforços"), matching && matchingFacts(form), panels.matching),
    section(form, t("Grades", "Aços e parafusos"), gradeFacts(form), panels.grades),
  ];
}

/** Why the check cannot start yet. */
function needsOf(form) {
  const { review, choices } = form;
  const needs = Object.values(panelsOf(form)).flat().flatMap((panel) => panel.needs ?? []).filter(Boolean);
  const isRefused = (review.table?.refusal || review.matching?.refusal) && !choices.hasChanges;
  return needs.length || !isRefused ? needs : [t("The check needs a force table that can be used.", "A verificação exige uma tabela de esforços que possa ser usada.")];
}

/**
 * Either callback may return a promise. `onCheck` gets null where there are no settings at all.
 * Returns `leave(next)`, which calls `next` with the settings if they hold choices that are not applied yet.
 */
export function mountReview(element, { run, review, onSettled, onCheck }) {
  if (last?.id !== run.id) last = { id: run.id, choices: new Choices(review) };
  const { choices } = last;
  const form = { review, choices, redraw, refresh };
  let isBusy = false;

  const withFile = (use) => async () => {
    isBusy = true;
    refresh();
    try {
      await use(await choices.file());
    } catch (fault) {
      error.textContent = fault.message;
    }
    isBusy = false;
    refreshBar();
  };
  // A browser sends an empty file as it sends none, which would bring back the settings of before.
  const filled = (file) => (file.size ? file : new File(["# cleatcheck\n"], file.name));
  const start = (file) => onCheck(file.size || review.settings.is_given ? filled(file) : null);
  const check = h("button", { id: "review-check", class: "primary", "data-action": "check", onclick: withFile(start) }, t("Check", "Verificar"));
  const apply = h("button", { id: "review-apply", onclick: withFile((file) => onSettled(filled(file))) }, t("Apply and review again", "Aplicar e rever"));
  const download = h("button", { id: "review-download", onclick: withFile((file) => save(filled(file))) }, t("Download settings", "Baixar configurações"));
  const [body, list, hint] = [h("div"), h("section", { id: "review-choices" }), h("span", { id: "review-hint", role: "status" })];
  const error = h("div", { class: "error", role: "alert" });

  function refreshBar() {
    const unfinished = choices.isUnfinished && t("Fill in or correct the marked numbers. Use no thousands mark.", "Preencha ou corrija os números marcados. Não use separador de milhar.");
    const needs = [unfinished, ...needsOf(form)].filter(Boolean);
    check.disabled = download.disabled = isBusy || needs.length > 0;
    apply.disabled = isBusy || !choices.hasChanges || choices.isUnfinished;
    const changed = t("The check uses your choices as they stand. Apply them to see their effect first.", "A verificação usa suas escolhas como estão. Aplique-as para ver antes o efeito.");
    hint.textContent = needs.join(" ") || (choices.hasChanges ? changed : "");
    hint.className = needs.length ? "review-need" : "note";
  }

  function refresh() {
    error.textContent = "";
    fill(list, choiceList(form));
    refreshBar();
  }

  function redraw() {
    const focused = body.contains(document.activeElement) && document.activeElement.id;
    const scrolled = new Map([...body.querySelectorAll("[data-scroll]")].map((box) => [box.dataset.scroll, [box.scrollLeft, box.scrollTop]]));
    fill(body, content(form));
    for (const box of body.querySelectorAll("[data-scroll]")) box.scrollTo(...(scrolled.get(box.dataset.scroll) ?? [0, 0]));
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    refresh();
  }

  fill(element, h("div", { class: "review" }, body, list, h("div", { class: "review-bar" }, error, h("div", { class: "controls" }, check, apply, hint, download))));
  redraw();
  return (next) => (choices.hasChanges ? withFile((file) => next(filled(file)))() : next(null));
}
