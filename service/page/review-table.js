// A panel of controls for each thing about the force table that can be in doubt.

import { caseControls, caseNeeds } from "./review-cases.js";
import { columnControls, columnKey, columnNeeds, headingsOf, rawTable } from "./review-columns.js";
import { choose, field, fields, note, setting } from "./review-controls.js";
import { t } from "./words.js";

const UNIT = ["forces", "unit"];
const SIGNS = { axial: "N", shear: "V", moment: "moment" };
const signKey = (sign) => ["forces", "signs", sign];
const automatic = () => t("Automatic", "Automático");

/** Of a column that the user had to name, nothing tells the unit or the sign. kN and our signs would be a guess. */
const isNamed = (form, role) => form.choices.get(columnKey(role)) !== null;
const asksSign = (form, sign) => sign !== "moment" && isNamed(form, SIGNS[sign]);

function asksUnit(form) {
  const { refusal, raw, states_unit } = form.review.table;
  const isMoved = form.choices.isChanged(columnKey("V"));
  const inHeading = headingsOf(form, "V").some((heading) => raw?.with_unit.includes(heading));
  return refusal?.topic === "unit" || ((isNamed(form, "N") || isNamed(form, "V")) && !inHeading && (isMoved || !states_unit));
}

function sheetField(form) {
  const options = form.review.table.sheets.map((name) => [name, name]);
  return field(t("Sheet to read", "Planilha a ler"), setting(form, ["forces", "sheet"], t("All that hold forces", "Todas as que têm esforços"), options));
}

function encodingField(form) {
  const options = [
    ["utf-8", "UTF-8"],
    ["cp1252", t("Western (Windows-1252)", "Ocidental (Windows-1252)")],
    ["cp1250", t("Central European (Windows-1250)", "Europa Central (Windows-1250)")],
    ["cp1251", t("Cyrillic (Windows-1251)", "Cirílico (Windows-1251)")],
    ["cp1253", t("Greek (Windows-1253)", "Grego (Windows-1253)")],
    ["cp1254", t("Turkish (Windows-1254)", "Turco (Windows-1254)")],
    ["gb18030", t("Chinese (GB 18030)", "Chinês (GB 18030)")],
    ["cp932", t("Japanese (Shift JIS)", "Japonês (Shift JIS)")],
    ["cp949", t("Korean (Windows-949)", "Coreano (Windows-949)")],
  ];
  return field(t("The text is in", "O texto está em"), setting(form, ["forces", "encoding"], automatic(), options));
}

function decimalField(form) {
  const isNeeded = form.review.table.refusal?.topic === "decimal";
  const options = [
    [".", t("Point: 1.234 is a little over one, and 1,234 over a thousand", "Ponto: 1.234 é pouco mais de um, e 1,234 é mais de mil")],
    [",", t("Comma: 1,234 is a little over one, and 1.234 over a thousand", "Vírgula: 1,234 é pouco mais de um, e 1.234 é mais de mil")],
  ];
  return field(t("The decimal mark is a", "O separador decimal é"), setting(form, ["forces", "decimal"], isNeeded ? choose() : automatic(), options, isNeeded));
}

function unitControls(form) {
  const sizes = { kN: 1, tf: 9.807, kgf: 0.009807, daN: 0.01, N: 0.001, MN: 1000, kip: 4.448, lbf: 0.004448 };
  const options = Object.entries(sizes).map(([unit, size]) => [unit, size === 1 ? unit : `${unit} (${String(size).replace(".", t(".", ","))} kN)`]);
  const isNeeded = asksUnit(form);
  return [
    fields(field(t("The forces are in", "As forças estão em"), setting(form, UNIT, isNeeded ? choose() : automatic(), options, isNeeded))),
    note(t(
      "It serves only where the table states no unit. Moments that state none are in this unit times metres. Forces in tf that are read as kN are ten times too small.",
      "Só vale onde a tabela não indica a unidade. Momentos sem unidade ficam nesta unidade vezes metro. Forças em tf lidas como kN ficam dez vezes menores.",
    )),
  ];
}

/** [value, what a positive number then means] */
export function signOptions(sign) {
  const meanings = {
    axial: { tension: t("tension", "tração"), compression: t("compression", "compressão") },
    shear: { gravity: t("the beam bearing down", "viga carregando o apoio"), uplift: t("the beam lifting", "viga levantando") },
    moment: { hogging: t("tension at the top", "tração em cima"), sagging: t("tension at the bottom", "tração embaixo") },
  };
  const [[first, one], [second, other]] = Object.entries(meanings[sign]);
  const byEnd = (start, end) => t(`${start} at the start, ${end} at the end`, `${start} no início, ${end} no fim`);
  return [
    ["unknown", t("I do not know: check both signs", "Não sei: verificar os dois sinais")],
    [first, one],
    [second, other],
    [`${first}-at-start`, byEnd(one, other)],
    [`${first}-at-end`, byEnd(other, one)],
  ];
}

function signField(form, sign) {
  const name = headingsOf(form, SIGNS[sign]).join(", ") || SIGNS[sign][0].toUpperCase();
  const isNeeded = asksSign(form, sign);
  return field(t(`A positive "${name}" means`, `"${name}" positivo significa`), setting(form, signKey(sign), isNeeded ? choose() : automatic(), signOptions(sign), isNeeded));
}

function signControls(form) {
  const hasMoments = form.review.table.has_moments || isNamed(form, "moment");
  const signs = Object.keys(SIGNS).filter((sign) => (sign === "moment" ? hasMoments : sign === "shear" || headingsOf(form, "N").length));
  const faces = [["face", t("the joint's face: they are not reduced", "na face da ligação: não são reduzidos")]];
  return [
    fields(
      signs.map((sign) => signField(form, sign)),
      hasMoments && field(t("The moments act at", "Os momentos atuam"), setting(form, ["forces", "moment_at"], t("the analysis node", "no nó da análise"), faces)),
    ),
    note(t(
      "A wrong sign can pass a joint that fails. Checking both signs is always safe, but may fail one that is sound.",
      "Um sinal errado pode aprovar uma ligação que não atende. Verificar os dois sinais é sempre seguro, mas pode reprovar uma que atende.",
    )),
  ];
}

/** Panels, as review.js describes them. */
export function tablePanels(form) {
  const { review, choices } = form;
  const { table, matching } = review;
  const { refusal } = table;
  const isOpen = (key) => choices.applied(key) === null;
  const lacks = (key, need) => choices.get(key) === null && need;
  const signs = Object.keys(SIGNS).filter((sign) => asksSign(form, sign));
  const panels = [
    { id: "sheet", title: t("Sheet", "Planilha"), applies: table.sheets.length > 1, controls: () => fields(sheetField(form)) },
    {
      id: "columns",
      title: t("Columns", "Colunas"),
      topics: ["columns", "ignore_columns"],
      applies: table.raw,
      // A cell may be refused because its column was mistaken for another.
      isAsked: refusal && !refusal.topic,
      needs: columnNeeds(form),
      controls: () => columnControls(form),
    },
    {
      id: "decimal",
      title: t("Decimal mark", "Separador decimal"),
      applies: table.raw,
      needs: [refusal?.topic === "decimal" && isOpen(["forces", "decimal"]) && lacks(["forces", "decimal"], t("Choose the decimal mark.", "Escolha o separador decimal."))],
      controls: () => fields(decimalField(form)),
    },
    {
      id: "unit",
      title: t("Unit", "Unidade"),
      applies: table.raw,
      isAsked: asksUnit(form) && (isOpen(UNIT) || choices.get(UNIT) === null),
      needs: [asksUnit(form) && lacks(UNIT, t("Choose the unit of the forces.", "Escolha a unidade das forças."))],
      controls: () => unitControls(form),
    },
    {
      id: "signs",
      title: t("Signs", "Sinais"),
      applies: table.raw,
      isAsked: signs.some((sign) => isOpen(signKey(sign)) || choices.get(signKey(sign)) === null),
      needs: signs.map((sign) => lacks(signKey(sign), t(`Say what a positive ${SIGNS[sign]} means.`, `Diga o que significa ${SIGNS[sign]} positivo.`))),
      controls: () => signControls(form),
    },
    { id: "cases", title: t("Cases", "Casos"), applies: table.cases.length, needs: caseNeeds(form), controls: () => caseControls(form) },
    { id: "encoding", title: t("Encoding", "Codificação"), applies: table.is_text && table.raw, controls: () => fields(encodingField(form)) },
  ];
  const likeTying = matching?.like_tying?.join(", ");
  const shown = panels.map(({ topics, ...panel }) => {
    const isAbout = (topic) => (topics ?? [panel.id]).includes(topic);
    const doubts = table.questions.filter(({ topic }) => isAbout(topic));
    if (panel.id === "cases" && likeTying) {
      doubts.push(t(`These have names like those of tying, but are not checked as tying: ${likeTying}.`, `Estes têm nomes como os de amarração, mas não são verificados como tal: ${likeTying}.`));
    }
    const isRefused = isAbout(refusal?.topic);
    const controls = isRefused && panel.id !== "columns" ? () => [panel.controls(), rawTable(form)] : panel.controls;
    // The rows shown may be of the wrong sheet.
    const isAsked = panel.isAsked || (panel.id === "sheet" && panel.applies && refusal?.topic === "columns");
    return { ...panel, controls, isAsked, doubts, refusal: isRefused && refusal, barsAPass: matching?.barring?.some(isAbout) };
  });
  const mend = [
    t("Mend the file, and drop it on this page. ", "Corrija o arquivo e solte-o nesta página. "),
    table.raw && t("If it was only misread, say how to read it below.", "Se ele só foi mal lido, diga abaixo como lê-lo."),
  ];
  const unsettled = refusal && !refusal.topic && { id: "file", title: t("The file", "O arquivo"), refusal, controls: () => note(mend) };
  return [unsettled, ...shown.filter((panel) => panel.applies || panel.refusal || panel.doubts.length)].filter(Boolean);
}
