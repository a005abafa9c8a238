// How the table's members found their beams.

import { fill, h } from "./dom.js";
import { ends, field, fields, flag, folded, grid, note, numberField, setting, textField } from "./review-controls.js";
import { RULE } from "./review-rule.js";
import { said, t } from "./words.js";

const MAPPING = ["forces", "mapping"];
const MEMBERS_SHOWN = 40;
const matchKey = (name) => ["forces", "match", name];

export function matchingFacts({ review }) {
  const { refusal, loaded_joints, loaded_ends, ends: all, ways, unmatched } = review.matching;
  if (refusal) return null;
  const found = ways.map((way) => `${said(way.words)} (${ends(way.ends)})`).join(", ");
  const some = unmatched.slice(0, 8).join(", ") + (unmatched.length > 8 ? ", …" : "");
  return h("ul", { id: "review-matched" },
    h("li", {}, t(
      `Joints with forces: ${loaded_joints} of ${review.joints}. Beam ends of any kind: ${loaded_ends} of ${all}.`,
      `Ligações com esforços: ${loaded_joints} de ${review.joints}. Extremidades de viga de qualquer tipo: ${loaded_ends} de ${all}.`,
    )),
    found && h("li", {}, t(`Matched by ${found}.`, `Associação por ${found}.`)),
    h("li", {}, t("Members that found no beam: ", "Barras sem viga: "), unmatched.length ? `${unmatched.length} (${some}).` : t("none.", "nenhuma.")),
  );
}

/** Each label once. A beam whose name and tag are on others too goes by its GlobalId. */
function beamOptions(beams) {
  const counts = new Map();
  for (const [, name, tag] of beams) for (const label of new Set([name, tag])) counts.set(label, (counts.get(label) ?? 0) + 1);
  const own = beams.map(([id, name, tag, ...about]) => [[name, tag].find((label) => label && counts.get(label) === 1) ?? id, [name, tag, ...about].filter(Boolean).join(" · ")]);
  const shared = [...counts].filter(([label, count]) => label && count > 1);
  return [...shared.map(([label, count]) => [label, t(`all ${count} beams`, `todas as ${count} vigas`)]), ...own];
}

function mappingControls(form) {
  const { choices } = form;
  const { beams, unmatched = [] } = form.review.matching;
  const members = [...new Set([...choices.namesIn(MAPPING), ...unmatched])];
  if (!members.length) return null;
  const labels = new Set(beams.flatMap((beam) => beam.slice(0, 3)).map((label) => label.toLowerCase()));
  const isBeam = (text) => labels.has(text.toLowerCase());
  const row = (member) => {
    const value = choices.get([...MAPPING, member]);
    if (Array.isArray(value)) return [member, value.join(", ")];
    const onType = (text) => {
      choices.set([...MAPPING, member], text || null);
      return !text || isBeam(text);
    };
    return [member, textField(form, { id: `map-${member}`, "aria-label": member, list: "review-beams", size: 32, value, onType, isValid: !value || isBeam(value) })];
  };
  const list = h("div");
  const show = (wanted) => {
    const found = members.filter((member) => member.toLowerCase().includes(wanted.toLowerCase()));
    return fill(list,
      grid([t("Member of the table", "Barra da tabela"), t("Its beam: Name, Tag or GlobalId", "Sua viga: Name, Tag ou GlobalId")], found.slice(0, MEMBERS_SHOWN).map(row), { "data-scroll": "mapping" }),
      found.length > MEMBERS_SHOWN && note(t(`These are ${MEMBERS_SHOWN} of ${found.length}.`, `Estas são ${MEMBERS_SHOWN} de ${found.length}.`)),
    );
  };
  return [
    members.length > MEMBERS_SHOWN && fields(field(t("Find a member", "Procurar uma barra"), textField(form, { id: "find-member", type: "search", onType: show }))),
    show(choices.typed.get("find-member")?.trim() ?? ""),
    note(t(
      "A name that several beams have gives the member's forces to all of them. Columns and braces need no beam.",
      "Um nome que várias vigas têm dá os esforços da barra a todas elas. Pilares e contraventamentos não precisam de viga.",
    )),
    h("datalist", { id: "review-beams" }, beamOptions(beams).map(([value, label]) => h("option", { value, label }))),
  ];
}

function placeControls(form) {
  const { choices } = form;
  const shift = () => choices.get(matchKey("offset")) ?? [null, null, null];
  const axes = ["X", "Y", "Z"];
  const shifts = axes.map((axis, index) => {
    const onNumber = (value) => {
      const isBlank = axes.every((name) => !document.getElementById(`review-offset-${name}`).value.trim());
      choices.set(matchKey("offset"), isBlank ? null : shift().map((old, at) => (at === index ? value : old) ?? 0));
    };
    const label = t(`Shift ${axis} (mm)`, `Deslocamento ${axis} (mm)`);
    return numberField(form, { id: `offset-${axis}`, label, value: shift()[index], onNumber, blank: null });
  });
  const onNumber = (value) => choices.set(matchKey("rotation"), value);
  return [
    fields(numberField(form, { id: "rotation", label: t("Rotation (°)", "Rotação (°)"), value: choices.get(matchKey("rotation")), onNumber, blank: null }), shifts),
    note(t(
      "From the analysis to the model: a turn anticlockwise about the vertical, then a shift. A rotation or a whole shift left blank is searched for.",
      "Da análise para o modelo: um giro anti-horário em torno da vertical e depois um deslocamento. A rotação ou o deslocamento todo em branco é procurado.",
    )),
  ];
}

function wayControls(form) {
  const { choices, review } = form;
  const ways = [["global-id", "GlobalId"], ["name", "Name"], ["tag", "Tag"], ["property", t("An IFC property", "Uma propriedade IFC")]];
  if (review.matching.has_frame) ways.push(["geometry", t("Geometry", "Geometria")]);
  const property = choices.get(matchKey("property"));
  const onType = (text) => {
    choices.set(matchKey("property"), text || null);
    return Boolean(text);
  };
  return [
    fields(
      field(t("Match by", "Associar por"), setting(form, matchKey("by"), t("Geometry if given, then any name", "Geometria, se houver, e depois qualquer nome"), ways)),
      (property || choices.get(matchKey("by")) === "property") &&
        field(t("Property", "Propriedade"), textField(form, { id: "property", placeholder: "Pset.Property", value: property, onType, isValid: Boolean(property) })),
    ),
    flag(form, matchKey("same_direction"), t(
      "Every member starts where its beam starts. Each end then gets only its own forces, not the worse of the two.",
      "Toda barra começa onde começa sua viga. Cada extremidade recebe então só os seus esforços, e não os piores das duas.",
    )),
    flag(form, matchKey("trust_names"), t(
      "Trust the names even where length or storey disagree. A beam may then pass on another member's forces.",
      "Confiar nos nomes mesmo que comprimento ou pavimento divirjam. Uma viga pode então ser aprovada com os esforços de outra barra.",
    )),
    review.matching.has_frame && placeControls(form),
  ];
}

export function matchingPanel(form) {
  const { refusal, unloaded = [], barred = [], warnings = [] } = form.review.matching;
  const line = (lead) => (group) => `${lead} (${ends(group.ends)}): ${group.beams}. ${said(group.why)}`;
  const without = form.choices.get(RULE) ? t("Only the rule's forces", "Só os esforços da regra") : t("No forces", "Sem esforços");
  const isOpen = Boolean(refusal) || barred.length > 0 || form.review.matching.loaded_ends === 0;
  return {
    id: "matching",
    title: t("Members and beams", "Barras e vigas"),
    refusal,
    doubts: [...unloaded.map(line(without)), ...barred.map(line(t("Cannot pass", "Não podem ser aprovadas")))],
    barsAPass: barred.length > 0,
    remarks: warnings,
    controls: () => form.review.table && [mappingControls(form), folded(form, "ways", t("How to match", "Como associar"), () => wayControls(form), isOpen)],
  };
}
