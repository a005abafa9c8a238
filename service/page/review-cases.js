// Which cases of the force table are checked, and how.

import { choose, grid, note, picker } from "./review-controls.js";
import { said, t } from "./words.js";

export const CASES = ["forces", "cases"];

export const useNames = () => ({
  design: t("Check", "Verificar"),
  exceptional: t("Check as exceptional", "Verificar como excepcional"),
  tying: t("Check as tying", "Verificar como amarração"),
  out: t("Leave out", "Excluir"),
});

/** Those that were left out, yet give more than every case that is checked. */
const doubted = (table) => table.questions.filter(({ topic }) => topic === "cases").flatMap(({ names }) => names);

export function caseNeeds({ review, choices }) {
  // Once a load case is taken in, the settings name all that are left out, which would answer for the user.
  const takesIn = review.table.cases.some(({ name, is_usual }) => !is_usual && ["design", "exceptional"].includes(choices.cases.get(name)));
  const open = takesIn ? [...new Set(doubted(review.table))].filter((name) => !choices.cases.has(name)) : [];
  return [open.length > 0 && t("Say what to do with these cases too: ", "Diga também o que fazer com estes casos: ") + `${open.join(", ")}.`];
}

export function caseControls(form) {
  const { review, choices } = form;
  const [inDoubt, uses] = [new Set(doubted(review.table)), Object.entries(useNames())];
  const rows = review.table.cases.map(({ name, use, why_not }, index) => {
    const unchosen = inDoubt.has(name) ? null : use;
    const value = choices.cases.get(name) ?? unchosen;
    const control = picker(form, {
      id: `case-${index}`,
      "aria-label": name,
      options: unchosen ? uses : [[null, choose()], ...uses],
      value,
      onPick: (picked) => (picked === unchosen ? choices.cases.delete(name) : choices.cases.set(name, picked)),
      isNeeded: value === null,
      disabled: choices.isChanged(CASES),
    });
    return [name, said(why_not), control];
  });
  const doubtedFirst = rows.sort(([one], [other]) => inDoubt.has(other) - inDoubt.has(one));
  return [
    grid([t("Case", "Caso"), t("Taken for", "Tomado por"), t("What to do", "O que fazer")], doubtedFirst, { "data-scroll": "cases" }),
    note(choices.isChanged(CASES) ? t("Apply first, to see the cases as they then are.", "Aplique antes, para ver como ficam os casos.") : t(
      "A case is checked as it stands: no load factor is applied. An exceptional one is checked with the code's factors for such combinations, which may allow more. Tying is a tension alone, with no shear.",
      "Cada caso é verificado como está, sem coeficiente de majoração. O excepcional usa os coeficientes da norma para essas combinações, que podem admitir mais. Amarração é só tração, sem cortante.",
    )),
  ];
}
