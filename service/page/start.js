// The first screen; and the same form for new forces, a revised model or other changes to a run.

import { hrefOf, placeOf, runPath } from "./address.js";
import { fill, h } from "./dom.js";
import { runTable } from "./earlier.js";
import { runForm } from "./form.js";
import { patiently } from "./presence.js";
import { t } from "./words.js";

const RECENT = 3;

const purposes = () => ({
  forces: [
    t("New forces", "Novos esforços"),
    t("Give the new force table. The model is not measured again. The settings are kept, so look at how the table is read in the next step.",
      "Informe a nova tabela de esforços. O modelo não é medido de novo. As configurações são mantidas: confira, no próximo passo, como a tabela é lida."),
  ],
  model: [
    t("Revised model", "Modelo revisado"),
    t("Give the revised model. The forces and settings are kept, and the results will show what changed.",
      "Informe o modelo revisado. Os esforços e as configurações são mantidos, e os resultados mostrarão o que mudou."),
  ],
});

async function showChange(screen) {
  const { element, place, signal } = screen;
  const base = await patiently(runPath(place.base), signal);
  const [title, lead] = purposes()[place.send] ?? [
    t("Change the files or the code", "Alterar os arquivos ou a norma"),
    t("Whatever you do not replace is kept.", "O que não for trocado é mantido."),
  ];
  const back = h("a", { class: "button", href: hrefOf(placeOf(base, place.since)) }, t("Back", "Voltar"));
  screen.name(base.inputs.model);
  fill(element, h("div", { class: "sheet narrow" }, h("h1", null, title), h("p", null, lead), runForm(screen, base, back)));
  element.querySelector(`[data-choose=${Object.hasOwn(purposes(), place.send) ? place.send : "any"}]`).focus();
}

export async function showStart(screen) {
  if (screen.place.base) return showChange(screen);
  const recent = h("section");
  fill(screen.element, h("div", { class: "sheet narrow" },
    h("h1", null, t("Check the steel connections of a model", "Verifique as ligações de aço de um modelo")),
    h("p", null, t("cleatcheck measures the joint at each beam end of an IFC model, and checks it against your forces.",
      "O cleatcheck mede a ligação em cada extremidade de viga de um modelo IFC e a verifica com os seus esforços.")),
    runForm(screen, null),
    recent));
  const runs = await patiently("/api/runs", screen.signal);
  if (!runs.length) return;
  fill(recent,
    h("h2", null, t("Earlier runs", "Execuções anteriores")),
    runTable(runs.slice(0, RECENT), screen.service),
    runs.length > RECENT && h("p", null, h("a", { href: hrefOf({ runs: "all" }) }, t(`All ${runs.length} runs`, `Todas as ${runs.length} execuções`))));
}
