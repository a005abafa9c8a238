// Follows a run: its progress, then its review, its results or the cause that stopped it.

import { go, hrefOf, placeOf, runPath } from "./address.js";
import { get, post, remove } from "./api.js";
import { fill, h } from "./dom.js";
import { draftOf, forgetDraft, formOf, put, sortIn } from "./draft.js";
import { codeTitle, hasResults, isActive } from "./earlier.js";
import { runForm } from "./form.js";
import { patiently, pause } from "./presence.js";
import { showResults } from "./results.js";
import { mountReview } from "./review.js";
import { t } from "./words.js";

const POLL_MS = 300;

export async function showRun(screen) {
  const { place, signal, service } = screen;
  let [progress, results] = [null, null];
  for (; ; await pause(POLL_MS)) {
    if (screen.isCancelled) return;
    const run = await patiently(runPath(place.run), signal).catch((error) => screen.isCancelled || Promise.reject(error));
    if (screen.isCancelled) return;
    if (!results) screen.name(run.inputs.model, run.inputs.forces, codeTitle(run, service));
    if (run.state === "refused" || run.state === "failed") {
      results?.destroy();
      return showStop(screen, run);
    }
    if (run.state === "done") await deleteSuperseded(run);
    if (run.task === "review" && run.state === "done") return showReview(screen, run);
    if (["overview", "scene"].every((view) => run.views.includes(view))) {
      results ??= await showResults(screen, run);
      results.update(run);
    } else (progress ??= showProgress(screen, run))(run);
    screen.onFiles = isActive(run) ? null : takerOf(screen, run);
    if (!isActive(run)) return;
  }
}

// Files dropped on a finished run go into the form that starts from it.
function takerOf({ service, place }, run) {
  return async (files) => {
    // A file that was dropped here before, and then left, must not come back.
    if (hasResults(run)) forgetDraft();
    const draft = draftOf(run, service);
    await sortIn(draft, files);
    const send = ["model", "forces"].find((role) => draft[role] instanceof File);
    go({ base: run.id, send, since: hasResults(run) ? run.id : place.since }, { replace: !hasResults(run) });
  };
}

// Only once their successor has succeeded: until then they are the way back.
async function deleteSuperseded(run) {
  if (!run.base) return;
  try {
    const runs = new Map((await get("/api/runs")).map((each) => [each.id, each]));
    for (let old = runs.get(run.base); old && !hasResults(old) && !isActive(old); old = runs.get(old.base)) {
      if (old.task === "review") await remove(runPath(old.id));
    }
  } catch {
    // What is left shows among the earlier runs, and can be deleted there.
  }
}

/** Starts a run from this one's files, in its place in the browser's history. */
async function follow({ element, place, signal }, run, fields) {
  const sheet = element.querySelector(".sheet");
  sheet.inert = true;
  try {
    const { id } = await post("/api/runs", formOf({ base: run.id, ...fields }));
    if (!signal.aborted) go({ run: id, since: place.since }, { replace: true });
  } catch (error) {
    sheet.inert = false;
    throw error;
  }
}

async function survivingBase(run) {
  return run.base && (await get("/api/runs")).find(({ id }) => id === run.base);
}

function showProgress(screen, run) {
  const { element, place } = screen;
  const [stage, fault] = [h("p", { id: "stage", role: "status" }), h("p", { class: "error", role: "alert" })];
  const cancel = async ({ target }) => {
    target.disabled = screen.isCancelled = true;
    try {
      const base = await survivingBase(run);
      await remove(runPath(run.id));
      if (!screen.signal.aborted) go(base ? placeOf(base, place.since) : {}, { replace: true });
    } catch (error) {
      target.disabled = false;
      fault.textContent = error.message;
    }
  };
  const title = run.task === "review" ? t("Reading the files", "Lendo os arquivos") : t("Checking the connections", "Verificando as ligações");
  const card = h("div", { id: "progress", class: "sheet narrow" },
    h("h1", null, title), stage, h("progress", { "aria-label": title }), fault,
    h("div", { class: "controls" }, h("button", { onclick: cancel }, t("Cancel", "Cancelar"))));
  // A review that is being read again stays in sight, so that the user keeps their place in it.
  const review = run.task === "review" && element.querySelector(".reviewing[inert]");
  element.querySelector("#progress")?.remove();
  if (review) element.append(card);
  else fill(element, card);
  return ({ state, position, stage: words }) => {
    const waiting = t(`Waiting for other runs. Place in the queue: ${position}.`, `Aguardando outras execuções. Posição na fila: ${position}.`);
    const text = state === "queued" && position ? waiting : words || t("Starting…", "Iniciando…");
    if (stage.textContent !== text) stage.textContent = text;
  };
}

async function showReview(screen, run) {
  const { element, place, signal } = screen;
  const review = await patiently(`${runPath(run.id)}/views/review`, signal);
  const body = h("div", { id: "review" });
  // In its place in the history, since the review is deleted once another follows it.
  const carried = (next) =>
    leave(async (settings) => {
      if (settings) await put(draftOf(run, screen.service), "settings", settings);
      await next();
    });
  const change = () => carried(() => go({ base: run.id, since: place.since }, { replace: true }));
  const scroll = element.querySelector(".reviewing") ? element.scrollTop : 0;
  fill(element, h("div", { class: "sheet reviewing" },
    h("header", null,
      h("h1", { tabindex: -1 }, t("Before the check", "Antes da verificação")),
      h("button", { class: "plain", onclick: change }, t("Change the files or the code", "Alterar os arquivos ou a norma"))),
    body));
  screen.onFiles = (files) => carried(() => takerOf(screen, run)(files));
  element.querySelector("h1").focus();
  const leave = mountReview(body, {
    run,
    review,
    onSettled: (settings) => follow(screen, run, { task: "review", settings }),
    onCheck: (settings) => follow(screen, run, { task: "check", settings }),
  });
  element.scrollTop = scroll;
}

async function showStop(screen, run) {
  const base = await survivingBase(run);
  screen.signal.throwIfAborted();
  const fault = h("p", { class: "error", role: "alert" });
  const isRefused = run.state === "refused";
  const title = isRefused
    ? t("A file was refused", "Um arquivo foi recusado")
    : run.interrupted ? t("This run was interrupted", "Esta execução foi interrompida") : t("This run stopped with an error", "Esta execução parou por um erro");
  const again = () => follow(screen, run, { task: run.task }).catch((error) => (fault.textContent = error.message));
  const back = base && h("a", { class: "button", href: hrefOf(placeOf(base, screen.place.since)) }, t("Back", "Voltar"));
  fill(screen.element, h("div", { class: "sheet narrow" },
    h("h1", { tabindex: -1 }, title),
    h("p", { id: "cause", class: "error", role: "alert" }, run.cause),
    !isRefused && h("p", null, h("button", { class: "primary", onclick: again }, t("Run it again", "Executar de novo"))),
    fault,
    h("p", null, t("There are no results. Replace or remove a file and continue; the others are kept.",
      "Não há resultados. Troque ou remova um arquivo e continue; os demais são mantidos.")),
    runForm(screen, run, back)));
  screen.element.querySelector("h1").focus();
}
