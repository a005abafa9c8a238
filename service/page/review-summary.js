// Every choice in one list, each with a way to undo it.

import { h } from "./dom.js";
import { CASES, useNames } from "./review-cases.js";
import { roleNames } from "./review-columns.js";
import { grid } from "./review-controls.js";
import { typedDefault } from "./review-grades.js";
import { RULE } from "./review-rule.js";
import { signOptions } from "./review-table.js";
import { number, t } from "./words.js";

function shown(value) {
  if (value === null) return t("removed", "removido");
  if (Array.isArray(value)) return value.map(shown).join("; ");
  if (value instanceof Object) return Object.entries(value).map(([name, inner]) => `${name}: ${shown(inner)}`).join(" · ");
  return typeof value === "number" ? number(value) : value === true ? t("yes", "sim") : value === false ? t("no", "não") : value;
}

function inWords(key, value) {
  if (value === null) return shown(value);
  if (key[0] === "forces" && key[1] === "signs") return new Map(signOptions(key[2])).get(value);
  if (key[0] !== "rule") return shown(value);
  const share = `${number(100 * value.shear_share)} % ${t("of the beam's shear resistance", "da resistência da viga ao cortante")}`;
  return ("V" in value ? `V = ${number(value.V)} kN` : share) + ("N" in value ? `; N = ${number(value.N)} kN` : "");
}

/** [key, label] of all that this screen can set. */
function keysOf(choices) {
  const single = Object.entries({
    sheet: t("Sheet", "Planilha"),
    encoding: t("Encoding", "Codificação"),
    decimal: t("Decimal mark", "Separador decimal"),
    unit: t("Unit", "Unidade"),
    shear_only: t("No axial force", "Sem força axial"),
    moment_at: t("Place of the moments", "Posição dos momentos"),
    ignore_columns: t("Ignored columns", "Colunas ignoradas"),
    cases: t("Cases", "Casos"),
    mapping_file: t("Mapping file", "Arquivo de correspondência"),
  }).map(([name, label]) => [["forces", name], label]);
  const ways = {
    by: t("by", "por"),
    property: t("property", "propriedade"),
    same_direction: t("same direction", "mesmo sentido"),
    trust_names: t("trust the names", "confiar nos nomes"),
    rotation: t("rotation", "rotação"),
    offset: t("shift", "deslocamento"),
  };
  const tables = [
    [["forces", "columns"], t("Column", "Coluna"), (role) => roleNames()[role]],
    [["forces", "signs"], t("Sign", "Sinal"), (sign) => ({ axial: "N", shear: "V", moment: "M" })[sign]],
    [["forces", "match"], t("Matching", "Associação"), (name) => ways[name] ?? name],
    [["forces", "mapping"], t("Beam of the member", "Viga da barra")],
    [["aliases"], t("Material", "Material")],
    [["grades"], t("Strengths", "Resistências")],
    [["defaults"], t("Default grade", "Especificação padrão")],
  ];
  const named = tables.flatMap(([table, label, words = String]) => choices.namesIn(table).map((name) => [[...table, name], `${label}: ${words(name)}`]));
  return [...single, ...named, [RULE, t("Forces by rule", "Esforços por regra")]];
}

/** A default and the strengths typed for it go together. */
function withPartner(choices, key) {
  const part = choices.namesIn(["defaults"]).find((name) => {
    const own = typedDefault(name);
    const isUsed = [choices.get(["defaults", name]), choices.applied(["defaults", name])].includes(own[1]);
    return isUsed && [["defaults", name], own].some((one) => String(one) === String(key));
  });
  if (!part) return [key];
  const pair = [["defaults", part], typedDefault(part)];
  return choices.isChanged(key) ? pair.filter((one) => choices.isChanged(one)) : pair;
}

export function choiceList(form) {
  const { choices } = form;
  const row = (label, value, isChanged, undo) => {
    const onclick = () => {
      undo();
      choices.typed.clear();
      form.redraw();
    };
    const button = h("button", { class: "plain", "aria-label": `${t("Undo", "Desfazer")}: ${label}`, onclick }, t("Undo", "Desfazer"));
    return [label, value, isChanged && h("span", { class: "note" }, t("not applied yet", "ainda não aplicada")), button];
  };
  const set = keysOf(choices).filter(([key]) => choices.get(key) !== null || choices.isChanged(key));
  const rows = set.map(([key, label]) =>
    row(label, inWords(key, choices.get(key)), choices.isChanged(key), () => {
      if (String(key) === String(CASES)) choices.cases.clear();
      for (const one of withPartner(choices, key)) choices.undo(one);
    }),
  );
  for (const [name, use] of choices.cases) rows.push(row(`${t("Case", "Caso")}: ${name}`, useNames()[use], true, () => choices.cases.delete(name)));
  return rows.length > 0 && [h("h2", {}, t("Your choices", "Suas escolhas")), grid([t("Setting", "Configuração"), t("Value", "Valor"), "", ""], rows)];
}
