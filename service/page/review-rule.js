// Forces by rule, for the joints that have no others.

import { field, fields, note, numberField, picker } from "./review-controls.js";
import { t } from "./words.js";

export const RULE = ["rule"];

function ruleControls(form) {
  const { choices } = form;
  const rule = choices.get(RULE);
  const kind = rule && ("V" in rule ? "V" : "shear_share");
  const options = [
    [null, t("None: no pass and no fail", "Nenhum: sem aprovação nem reprovação")],
    ["shear_share", t("A share of the beam's shear resistance", "Uma parcela da resistência da viga ao cortante")],
    ["V", t("The same shear for all", "O mesmo cortante para todas")],
  ];
  const onPick = (picked) => {
    for (const name of ["V", "N", "shear_share"]) choices.typed.delete(`rule-${name}`);
    choices.set(RULE, picked && { [picked]: NaN });
  };
  const typed = (name, label, { scale = 1, ...limits } = {}) => {
    const onNumber = (value) => {
      const { [name]: _, ...rest } = choices.get(RULE);
      choices.set(RULE, value === null ? rest : { ...rest, [name]: Number((value / scale).toPrecision(12)) });
    };
    const value = name in rule ? Number((rule[name] * scale).toPrecision(12)) : null;
    return numberField(form, { id: `rule-${name}`, label, value, onNumber, ...limits });
  };
  return [
    fields(
      field(t("Joints without forces get", "Esforços das ligações que não os têm"), picker(form, { id: "rule", options, value: kind, onPick })),
      kind === "V" && typed("V", t("Shear V (kN)", "Cortante V (kN)")),
      // Whoever types 0.5 means half, and not half of one per cent.
      kind === "shear_share" && typed("shear_share", t("Per cent, such as 50", "Porcentagem, como 50"), { scale: 100, above: 1 }),
      kind && typed("N", t("Tension N (kN), if any", "Tração N (kN), se houver"), { blank: null }),
    ),
    note(t(
      "Without forces, a joint still gets its resistances and its drawing. A rule is one design case, with no moment; a pass holds only if the real forces are no larger.",
      "Sem esforços, a ligação ainda recebe suas resistências e seu desenho. A regra é um só caso de cálculo, sem momento; a aprovação só vale se os esforços reais não forem maiores.",
    )),
  ];
}

export const rulePanel = (form) => ({ id: "by-rule", title: t("Forces by rule", "Esforços por regra"), controls: () => ruleControls(form) });
