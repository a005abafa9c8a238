// Lets the user change one end's joint, and shows what the server makes of it.

import { get } from "./api.js";
import { fill, h } from "./dom.js";
import { createForm } from "./trial-form.js";
import { drawingOf, findingsOf, resultOf, verdictOf } from "./trial-result.js";
import { language, t, utilisation } from "./words.js";

// Milliseconds without a key, before what was typed is checked.
const PAUSE = 300;

export function mountTrial(element, { run, connectionId }) {
  const path = `/api/runs/${run.id}/connections/${encodeURIComponent(connectionId)}/trial`;
  const edits = new Map();
  let fix = null;
  let timer, call, form;

  const verdict = h("p", { class: "trial-verdict", role: "status" });
  const reset = h("button", { class: "plain", "data-action": "reset", hidden: true, onclick: () => start(null) },
    t("Back to the model", "Voltar ao modelo"));
  const [fixes, fields, findings, result] = ["fixes", "form", "findings", "result"].map((name) =>
    h("div", { class: `trial-${name}` }));
  const heading = h("header", null, h("h3", null, t("Try a change", "Testar uma alteração")), reset);
  const panel = h("section", { class: "trial" }, heading, fixes, fields, verdict, findings, result);
  fill(element, panel);

  function address(suffix = "") {
    const query = new URLSearchParams({ lang: language() });
    if (fix) query.set("fix", fix);
    for (const [id, words] of edits) query.append("set", `${id}=${words}`);
    return `${path}${suffix}?${query}`;
  }

  /** From the first key on, nothing that is shown speaks for the joint any more. */
  function ask(delay, editedId) {
    clearTimeout(timer);
    call?.abort();
    const { signal } = (call = new AbortController());
    panel.dataset.state = "pending";
    result.inert = true;
    reset.hidden = !(fix || edits.size);
    verdict.className = "trial-verdict";
    fill(verdict, t("Checking…", "Verificando…"));
    fill(findings);
    timer = setTimeout(async () => {
      try {
        const view = await get(address(), { signal });
        if (!signal.aborted) show(view);
      } catch (error) {
        if (!signal.aborted) refuse(error, editedId);
      }
    }, delay);
  }

  function start(number) {
    fix = number;
    edits.clear();
    // A fix may bring other parts, and the old values must not be typed over meanwhile.
    form = null;
    fields.inert = true;
    for (const button of fixes.querySelectorAll("button")) button.ariaPressed = Number(button.dataset.fix) === fix;
    ask(0);
  }

  function edit(field, words, isTyping) {
    for (const id of field.replaces) edits.delete(id);
    if (words.trim() || field.model) edits.set(field.id, words);
    else edits.delete(field.id);
    ask(isTyping ? PAUSE : 0, field.id);
    verdict.scrollIntoView({ block: "nearest" });
  }

  function show(view) {
    if (!fixes.hasChildNodes()) fill(fixes, fixesOf(view, start));
    const isNewFix = fix && !form;
    if (!form) {
      form = createForm(view.fields, edit, fields.querySelector("details")?.open);
      fill(fields, form.element).inert = false;
    }
    form.update(view.fields, edits);
    verdict.className = `trial-verdict ${view.status}`;
    fill(verdict, verdictOf(view));
    fill(findings, findingsOf(view));
    fill(result, resultOf(view, drawingOf(address(".svg")), address)).inert = false;
    panel.dataset.state = "shown";
    if (isNewFix) (result.querySelector("figure svg") ?? verdict).scrollIntoView({ block: "nearest" });
  }

  function refuse(error, editedId) {
    panel.dataset.state = "refused";
    fill(result);
    if (!fields.hasChildNodes() && [404, 422].includes(error.status)) {
      fill(panel, h("p", { class: "note" }, error.message));
      return;
    }
    const again = h("button", { class: "plain", onclick: () => ask(0) }, t("Try again", "Tentar de novo"));
    fill(verdict, h("b", null, t("No result", "Sem resultado")), h("span", null, error.message), error.status !== 422 && again);
    if (error.status === 422) form?.mark(editedId);
  }

  ask(0);
  return {
    destroy() {
      clearTimeout(timer);
      call.abort();
      panel.remove();
    },
  };
}

function fixesOf(view, onPick) {
  const most = view.others ? t("at most", "no máximo") : t("utilisation", "utilização");
  const buttons = view.fixes.map((fix, index) =>
    h("button", { "data-fix": index + 1, "aria-pressed": false, onclick: () => onPick(index + 1) },
      h("span", null, fix.description),
      h("span", { class: "note" }, most, h("br"), h("b", null, utilisation(fix.utilisation)))));
  return [
    buttons.length > 0 && h("p", { class: "note" }, t("Pick a proposed fix, or change the values below.",
      "Escolha uma correção proposta ou altere os valores abaixo.")),
    buttons,
    view.no_fix && h("p", { class: "reason" }, view.no_fix),
  ];
}
