// The force table as it stands in its file, and which heading is which column.

import { h } from "./dom.js";
import { choose, field, fields, folded, note, picker, tick } from "./review-controls.js";
import { t } from "./words.js";

const SHEAR_ONLY = ["forces", "shear_only"];
const IGNORED = ["forces", "ignore_columns"];
// No heading begins with a space.
const NO_AXIAL = " none";
const NEEDED = ["member", "N", "V"];
const USUAL = ["member", "end", "case", "N", "V", "moment"];

export const roleNames = () => ({
  member: t("Member", "Barra"),
  end: t("End", "Extremidade"),
  case: t("Case", "Caso"),
  N: t("Axial force N", "Força axial N"),
  V: t("Shear V", "Cortante V"),
  moment: t("Moment M", "Momento M"),
  station: t("Station along the member", "Posição ao longo da barra"),
  node: t("Node", "Nó"),
  case_type: t("Type of case", "Tipo de caso"),
  step: t("Max or Min", "Max ou Min"),
  weak_shear: t("Weak-axis shear", "Cortante no eixo fraco"),
  weak_moment: t("Weak-axis moment", "Momento no eixo fraco"),
  torsion: t("Torsion", "Torção"),
});

export const columnKey = (role) => ["forces", "columns", role];
const headingRow = ({ review, choices }) => choices.screen.get("heading") ?? review.table.raw.heading;
const headings = (form) => [...new Set(form.review.table.raw.rows[headingRow(form)].cells.filter(Boolean))];

/** The headings that have a role without a choice. */
function automatic(form, role) {
  const { choices, review } = form;
  if (!review.table.raw || choices.applied(columnKey(role)) || headingRow(form) !== review.table.raw.heading) return [];
  const taken = Object.keys(roleNames()).map((other) => other !== role && choices.get(columnKey(other)));
  return (review.table.raw.roles[role] ?? []).filter((heading) => !taken.includes(heading));
}

export function headingsOf(form, role) {
  const chosen = form.choices.get(columnKey(role));
  return chosen ? [chosen] : automatic(form, role);
}

function isLacking(form, role) {
  const { refusal, raw } = form.review.table;
  const isAsked = refusal?.topic === "columns" && raw && NEEDED.includes(role);
  return Boolean(isAsked && !headingsOf(form, role).length && !(role === "N" && form.choices.get(SHEAR_ONLY)));
}

/** What must be answered before the check. */
export function columnNeeds(form) {
  const names = roleNames();
  const lacking = NEEDED.filter((role) => isLacking(form, role)).map((role) => names[role]);
  const chosen = Object.keys(names).map((role) => form.choices.get(columnKey(role))).filter(Boolean);
  const twice = chosen.find((heading, index) => chosen.indexOf(heading) < index);
  return [
    lacking.length > 0 && t("Choose the column of: ", "Escolha a coluna de: ") + `${lacking.join(", ")}.`,
    twice && t(`The column "${twice}" is chosen twice.`, `A coluna "${twice}" foi escolhida duas vezes.`),
  ];
}

function roleField(form, role) {
  const { choices } = form;
  const found = automatic(form, role).join(", ");
  const none = NEEDED.includes(role) ? choose() : t("None", "Nenhuma");
  const unset = choices.applied(columnKey(role)) ? t("Automatic", "Automática") : found ? `${found} (auto)` : none;
  const options = [[null, unset], ...headings(form).map((heading) => [heading, heading])];
  if (role === "N" && (!found || choices.get(SHEAR_ONLY))) {
    options.push([NO_AXIAL, t("There is none: check with N = 0", "Não há: verificar com N = 0")]);
  }
  const onPick = (picked) => {
    choices.set(columnKey(role), picked === NO_AXIAL ? null : picked);
    if (role === "N") choices.set(SHEAR_ONLY, picked === NO_AXIAL || null);
  };
  const value = choices.get(columnKey(role)) ?? (role === "N" && choices.get(SHEAR_ONLY) ? NO_AXIAL : null);
  return field(roleNames()[role], picker(form, { id: `column-${role}`, options, value, onPick, isNeeded: isLacking(form, role) }));
}

/** Its first rows, with each column's role above its heading. */
export function rawTable(form) {
  const { raw } = form.review.table;
  if (!raw) return null;
  const [names, at] = [roleNames(), headingRow(form)];
  const columns = Array.from({ length: Math.max(...raw.rows.map((row) => row.cells.length)) }, (_, index) => index);
  const roles = columns.map((index) =>
    Object.keys(names).filter((role) => headingsOf(form, role).includes(raw.rows[at].cells[index])).map((role) => names[role]).join(", "),
  );
  const cells = (row, tag) => columns.map((index) => h(tag, { class: roles[index] && "read" }, row.cells[index]));
  const rows = raw.rows.map((row, index) => h("tr", {}, h("td", { class: "note" }, row.number), cells(row, index === at ? "th" : "td")));
  const caption = t("As it stands in the file", "Como está no arquivo") + (raw.sheet ? `: ${raw.sheet}` : "");
  const roleRow = roles.some(Boolean) && h("tr", { class: "roles" }, h("td"), roles.map((role) => h("td", {}, role)));
  return [note(caption), h("div", { class: "review-grid review-raw", tabindex: 0, "data-scroll": "raw" }, h("table", {}, h("tbody", {}, roleRow, rows)))];
}

function headingField(form) {
  const { raw } = form.review.table;
  const options = raw.rows.map((row, index) => [index, String(row.number)]).filter(([index]) => raw.rows[index].cells.some(Boolean));
  const onPick = (index) => form.choices.screen.set("heading", index);
  return !raw.is_found && field(t("Row of the headings", "Linha dos títulos"), picker(form, { id: "heading", options, value: headingRow(form), onPick }));
}

function ignoreTicks(form) {
  const { choices, review } = form;
  const unread = review.table.questions.filter(({ topic }) => topic === "ignore_columns").flatMap(({ names }) => names);
  // A pattern has no escape for its star.
  const patterns = unread.filter(Boolean).map((heading) => heading.replaceAll("*", "?"));
  const ignored = choices.get(IGNORED) ?? [];
  return [...new Set([...patterns, ...(choices.applied(IGNORED) ?? [])])].map((pattern, index) => {
    const label = t(`"${pattern}" holds no force that the joints must carry: ignore it`, `"${pattern}" não traz esforço a que as ligações devam resistir: ignorar`);
    return tick(form, `ignore-${index}`, label, ignored.includes(pattern), (on) => {
      const changed = on ? [...ignored, pattern] : ignored.filter((other) => other !== pattern);
      choices.set(IGNORED, changed.length ? changed : null);
    });
  });
}

export function columnControls(form) {
  if (!form.review.table.raw) return null;
  const others = Object.keys(roleNames()).filter((role) => !USUAL.includes(role));
  return [
    rawTable(form),
    fields(USUAL.map((role) => roleField(form, role))),
    note(t(
      "V is the shear in the plane of the web. Without a column for the end, a station or a node, each row serves both ends.",
      "V é o cortante no plano da alma. Sem coluna de extremidade, de posição ou de nó, cada linha vale para as duas extremidades.",
    )),
    form.choices.get(SHEAR_ONLY) && h("p", { class: "warnings" }, t(
      "Every joint is checked with no axial force. One that carries some may pass when it should fail.",
      "Todas as ligações são verificadas sem força axial. Uma que a tenha pode ser aprovada indevidamente.",
    )),
    ignoreTicks(form),
    folded(form, "more-columns", t("Other columns", "Outras colunas"), () => fields(headingField(form), others.map((role) => roleField(form, role)))),
  ];
}
