// Grades that the model names but that are unknown, and the parts that have none.

import { h } from "./dom.js";
import { ends, fields, grid, note, numberField, picker } from "./review-controls.js";
import { number, said, t } from "./words.js";

// No grade's name begins with a space.
const TYPED = " typed";

/** The grade under [grades] that holds the strengths typed for a part. */
export const typedDefault = (part) => ["grades", part === "bolts" ? "fu (bolts)" : `fy/fu (${part})`];

/** A known grade goes under `key`, and typed strengths under `own`. */
function gradeControl(form, { id, label, key, own, isSteel, unset, namesOwn = false }) {
  const { choices, review } = form;
  const strengths = ({ fy, fu }) => (isSteel ? `fy ${number(fy)}, fu ${number(fu)}` : `fu ${number(fu)}`);
  const known = (isSteel ? review.grades.steels : review.grades.bolts).map((grade) => [grade.name, `${grade.name} (${strengths(grade)} MPa)`]);
  const named = choices.get(key);
  const isTyped = choices.get(own) !== null && named === (namesOwn ? own[1] : null);
  const names = isSteel ? ["fy", "fu"] : ["fu"];
  const onPick = (picked) => {
    for (const name of names) choices.typed.delete(`${id}-${name}`);
    choices.set(key, picked !== TYPED ? picked : namesOwn ? own[1] : null);
    if (picked === TYPED || isTyped) choices.set(own, picked === TYPED ? Object.fromEntries(names.map((name) => [name, NaN])) : null);
  };
  const typed = (name) => {
    const onNumber = (value) => choices.set(own, { ...choices.get(own), [name]: value });
    return numberField(form, { id: `${id}-${name}`, label: `${name} (MPa)`, value: choices.get(own)[name], onNumber });
  };
  const options = [[null, unset], [TYPED, t("Type its strengths…", "Digitar as resistências…")], ...known];
  return [picker(form, { id, "aria-label": label, options, value: isTyped ? TYPED : named, onPick }), isTyped && fields(names.map(typed))];
}

function unknownControls(form) {
  const rows = form.review.grades.unknown.map(({ text, key, parts, of_steel, ends: count }, index) => [
    h("b", {}, text),
    parts.map(said).join(", "),
    ends(count),
    gradeControl(form, {
      id: `grade-${index}`,
      label: text,
      key: ["aliases", key],
      own: ["grades", key],
      isSteel: of_steel,
      unset: t("Unknown: leave these ends unchecked", "Desconhecido: não verificar essas extremidades"),
    }),
  ]);
  return [
    grid([t("The model says", "O modelo informa"), t("Of", "Em"), t("Affects", "Afeta"), t("It is", "Trata-se de")], rows, { "data-scroll": "grades" }),
    note(t(
      "Choose a grade only if the material is that structural steel or bolt. Timber, aluminium and stainless steel cannot be checked here.",
      "Só escolha se o material for mesmo esse aço estrutural ou parafuso. Madeira, alumínio e aço inoxidável não podem ser verificados aqui.",
    )),
  ];
}

export function unknownPanel(form) {
  const { unknown } = form.review.grades;
  const doubt = t(
    "The model names materials that are not known grades. Their joints are not checked until you say what they are.",
    "O modelo cita materiais que não são especificações conhecidas. Suas ligações só são verificadas depois que você disser o que são.",
  );
  const doubts = unknown.some((one) => one.is_open) ? [doubt] : [];
  return unknown.length > 0 && { id: "grades", title: t("Unknown grades", "Materiais desconhecidos"), doubts, isOpen: true, controls: () => unknownControls(form) };
}

export function gradeFacts(form) {
  const { named, defaults, default_steel, default_bolts } = form.review.grades;
  const rows = defaults.map(({ part, words, ends: count }) => {
    const isSteel = part !== "bolts";
    const [steel, weakest] = [isSteel && form.choices.get(["defaults", "steel"]), isSteel ? default_steel : default_bolts];
    const unset = steel ? t(`${steel}, from the settings`, `${steel}, das configurações`) : t(`Assume ${weakest}, the weakest in common use`, `Admitir ${weakest}, o mais fraco dos usuais`);
    const control = gradeControl(form, { id: `default-${part}`, label: said(words), key: ["defaults", part], own: typedDefault(part), namesOwn: true, isSteel, unset });
    return [said(words), ends(count), control];
  });
  const listed = named.map(([name, count]) => `${name} (${ends(count)})`).join(", ");
  return [
    listed && h("p", {}, t("Grades in use: ", "Especificações em uso: "), listed, "."),
    rows.length > 0 && [
      grid([t("Parts with no grade in the model", "Peças sem especificação no modelo"), t("Affects", "Afeta"), t("They get", "Recebem")], rows),
      note(t(
        "Choose a stronger grade only if it is the one that will be supplied. Each result says what was assumed.",
        "Só escolha uma especificação mais resistente se for a que será fornecida. Cada resultado diz o que foi admitido.",
      )),
    ],
  ];
}
