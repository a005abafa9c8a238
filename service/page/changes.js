// What changed since another run, linked to the ends.

import { address, hrefOf, note, runPath } from "./address.js";
import { badge, fill, h, save } from "./dom.js";
import { dateOf, hasResults } from "./earlier.js";
import { patiently } from "./presence.js";
import { number, said, t, utilisation } from "./words.js";

const FIRST_FEW = 40;

// The gravest first, as `cleatcheck diff` lists them.
const headings = () => ({
  began_failing: t("Began failing", "Deixaram de atender"),
  no_longer_checked: t("No longer checked: not known to pass", "Sem verificação: não se sabe se atendem"),
  stopped_failing: t("Stopped failing", "Passaram a atender"),
  new: t("New", "Novas"),
  gone: t("Gone", "Removidas"),
  changed: t("Changed", "Alteradas"),
});

const valueNames = () => ({
  beam_name: t("Name", "Nome"),
  beam_profile: t("Section", "Perfil"),
  storey: t("Storey", "Pavimento"),
  code: t("Code", "Norma"),
  version: t("Version", "Versão"),
  "governing.case": t("Case", "Caso"),
  "governing.N": "N [kN]",
  "governing.V": "V [kN]",
  "governing.M": "M [kN·m]",
});

// These are only named: results.json holds them in English, or as ids.
const topicNames = () => ({
  reason: t("reason", "motivo"),
  type: t("type", "tipo"),
  joint: t("type", "tipo"),
  seen_as: t("type", "tipo"),
  id: "GlobalId",
  support: t("support", "apoio"),
  support_kind: t("support", "apoio"),
  parameters: t("dimensions", "dimensões"),
  governing: t("governing check", "verificação crítica"),
  capacity: t("resistances", "resistências"),
  assumptions: t("assumptions", "hipóteses"),
  warnings: t("warnings", "avisos"),
});

function described(changes) {
  const [values, topics, lines, named] = [valueNames(), topicNames(), [], new Set()];
  const shown = (value) => (typeof value === "number" ? number(Math.round(value * 100) / 100) : String(value ?? "–"));
  for (const { key, old, new: now } of changes) {
    if (key === "status" || key === "utilisation") continue;
    const name = values[key] ?? key.match(/^(?:parameters\.|(?=method\.))(.+)/)?.[1];
    if (name && [old, now].every((value) => value === null || typeof value !== "object")) lines.push(`${name}: ${shown(old)} → ${shown(now)}`);
    else named.add(topics[key.split(".")[0]] ?? key);
  }
  if (named.size) lines.push(t("Also changed: ", "Também mudou: ") + [...named].join(", "));
  return lines.map((line) => h("div", { class: "note" }, line));
}

function comparison(changes, overview, { byId, choose, showOnly }) {
  const state = (side, absent) => (side ? [badge(side.status), side.utilisation !== null && ` ${utilisation(side.utilisation)}`] : absent);
  function entry(each) {
    const end = each.new && byId.get(each.id);
    const onclick = (event) => (event.preventDefault(), choose(end.id));
    return h("li", null,
      h("div", { class: "change" },
        end ? h("a", { href: hrefOf({ ...address(), c: end.id }), onclick }, end.title) : h("span", null, `${each.beam_name || each.beam}, ${said(overview.sides[each.end])}`),
        h("span", null, state(each.old, t("new", "nova")), " → ", state(each.new, t("gone", "removida")))),
      described(each.changes));
  }

  const told = new Set();
  const sections = Object.entries(headings()).flatMap(([kind, heading]) => {
    const entries = changes[kind].filter(({ id }) => !told.has(id) && told.add(id));
    if (!entries.length) return [];
    const list = h("ul", null, entries.slice(0, FIRST_FEW).map(entry));
    const unfold = ({ target }) => (list.append(...entries.slice(FIRST_FEW).map(entry)), target.remove());
    const rest = entries.length - FIRST_FEW;
    return h("section", { "data-kind": kind },
      h("h3", { class: "change" }, `${heading} (${entries.length})`,
        kind !== "gone" && h("button", { class: "plain", onclick: () => showOnly(heading, entries.map(({ id }) => id)) }, t("Show only these", "Mostrar só estas"))),
      list,
      rest > 0 && h("button", { class: "plain", onclick: unfold }, t(`… and ${rest} more`, `… e mais ${rest}`)));
  });
  const text = () => new File([`\ufeff${changes.lines.join("\r\n")}\r\n`], t("changes.txt", "mudancas.txt"), { type: "text/plain" });
  return [
    h("p", null, !sections.length && t("No connection changed. ", "Nenhuma ligação mudou. "),
      t(`Unchanged: ${changes.unchanged}. Failing in both runs: ${changes.still_failing}. `, `Sem alteração: ${changes.unchanged}. Não atendem nas duas execuções: ${changes.still_failing}. `),
      sections.length > 0 && h("button", { class: "plain", onclick: () => save(text()) }, t("Save as text", "Salvar como texto"))),
    described(changes.run),
    sections,
  ];
}

export async function mountChanges(element, { place, signal }, run, overview, links) {
  const say = (target, words) => fill(target, h("p", { class: "note" }, words));
  if (run.state !== "done") return say(element, t("The comparison comes once the files are written.", "A comparação sai depois de gravados os arquivos."));
  const body = h("div");
  const report = (error) => signal.aborted || fill(body, h("p", { class: "error" }, error.message));
  const others = ((await patiently("/api/runs", signal).catch(() => null)) ?? []).filter((other) => hasResults(other) && other.id !== run.id);
  if (!others.length) {
    return say(element, t("There is no other run to compare with. Send new forces or a revised model, and what changed is shown here.",
      "Não há outra execução para comparar. Envie novos esforços ou um modelo revisado, e as mudanças aparecem aqui."));
  }

  async function compare() {
    const since = select.value;
    if (!since) return fill(body);
    say(body, t("Comparing…", "Comparando…"));
    const changes = await patiently(`${runPath(run.id)}/changes?since=${encodeURIComponent(since)}`, signal);
    if (since === select.value) fill(body, comparison(changes, overview, links));
  }

  function onchange() {
    place.since = select.value || undefined;
    note({ ...address(), since: place.since }, { replace: true });
    compare().catch(report);
  }

  const option = (other) => h("option", { value: other.id }, [dateOf(other), other.inputs.model, other.inputs.forces].filter(Boolean).join(" · "));
  const value = [place.since, run.base].find((id) => others.some((other) => other.id === id)) ?? "";
  const select = h("select", { value, onchange }, h("option", { value: "" }, t("Choose a run…", "Escolha uma execução…")), others.map(option));
  fill(element, h("label", { class: "field" }, h("span", null, t("Compared with", "Comparada com")), select), body);
  await compare().catch(report);
}
