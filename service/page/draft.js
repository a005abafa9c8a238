// The files and choices of a run that is not sent yet. A file is a File, or `{name}` for one that the base run keeps.

import { language, remember, remembered } from "./words.js";

// Other programs' models go in as the model too: the refusal then says what to export.
const MODEL = /\.(ifc\w*|zip|rvt|dwg|dxf|nw[cd]|skp|ste?p|db1|sdnf)$/i;
const SETTINGS = /\.toml$/i;
const COMPANION = /\.std$|(^|[^a-z])(mapping|map|mapeamento|correspond\w*)([^a-z]|$)/i;
const TABLE = /\.(csv|tsv|txt|xls\w?|anl)$/i;
export const SINGLE_ROLES = ["model", "forces", "settings"];

let kept;

export function forgetDraft() {
  kept = null;
}

/** It outlives its screen, so that a cancel, Back or a change of language loses no file. */
export function draftOf(base, service) {
  if (kept && kept.base?.id === base?.id) return kept;
  const named = (name) => (name ? { name } : null);
  const codes = service.codes.map((code) => code.id);
  const usual = base ? null : codes.find((id) => id === remembered("cleatcheck.code"));
  kept = {
    base,
    codes,
    code: base?.code ?? usual ?? codes[0],
    // Until it is chosen none is sent, and the results may suggest the code that suits the model.
    isCodeChosen: Boolean(usual),
    units: base?.units ?? remembered("cleatcheck.units") ?? "si",
    ...Object.fromEntries(SINGLE_ROLES.map((role) => [role, named(base?.inputs[role])])),
    attachments: base?.inputs.attachments.map(named) ?? [],
  };
  return kept;
}

export function choose(draft, key, value) {
  draft[key] = value;
  draft.isCodeChosen ||= key === "code";
  remember(`cleatcheck.${key}`, value);
}

export function drop(draft, file) {
  for (const role of SINGLE_ROLES) if (draft[role] === file) draft[role] = null;
  draft.attachments = draft.attachments.filter((other) => other !== file);
}

export async function put(draft, role, file) {
  drop(draft, file);
  if (role === "attachments") draft.attachments = [...draft.attachments.filter((x) => x.name !== file.name), file];
  else draft[role] = file;
  if (role !== "settings") return;
  const text = await file.slice(0, 65536).text().catch(() => "");
  draft.mappingName = text.match(/^[^#\n]*\bmapping_file\s*=\s*["']([^"']+)/m)?.[1];
  // A code chosen earlier must not overrule the file's own unseen.
  const code = text.split(/^\s*\[/m)[0].match(/^\s*code\s*=\s*["']([^"']+)/m)?.[1].toLowerCase();
  if (draft.codes.includes(code)) Object.assign(draft, { code, isCodeChosen: true });
}

/** Each file by its name. One that finds its role taken by another of these becomes an attachment. */
export async function sortIn(draft, files) {
  const taken = new Set();
  const rank = ({ name }) => (SETTINGS.test(name) ? 0 : TABLE.test(name) ? 1 : 2);
  for (const file of [...files].sort((a, b) => rank(a) - rank(b))) {
    const { name } = file;
    const isCompanion = name === draft.mappingName || COMPANION.test(name) || (!TABLE.test(name) && draft.forces);
    const role = MODEL.test(name) ? "model" : SETTINGS.test(name) ? "settings" : isCompanion ? "attachments" : "forces";
    await put(draft, taken.has(role) ? "attachments" : role, file);
    taken.add(role);
  }
}

export const newFiles = (draft) =>
  [...SINGLE_ROLES.map((role) => draft[role]), ...draft.attachments].filter((file) => file instanceof File);

export function formOf(fields) {
  const form = new FormData();
  for (const [key, value] of Object.entries({ lang: language(), ...fields })) {
    for (const each of [value].flat()) if (each) form.append(key, each);
  }
  return form;
}

/** `read(name)` gives an attachment of the base run: to leave one out, the others must be sent again. */
export async function fieldsOf(draft, read) {
  const { base, units, attachments, settings } = draft;
  const losesSettings = base?.inputs.settings && (!settings || settings instanceof File);
  const code = (draft.isCodeChosen || losesSettings) && draft.code;
  const fields = { base: base?.id, code, units, without: [], attachments: attachments.filter((x) => x instanceof File) };
  for (const role of SINGLE_ROLES) {
    if (draft[role] instanceof File) fields[role] = draft[role];
    else if (!draft[role] && base?.inputs[role]) fields.without.push(role);
  }
  if (base?.inputs.attachments.some((name) => !attachments.some((file) => file.name === name))) {
    fields.attachments = await Promise.all(attachments.map((file) => (file instanceof File ? file : read(file.name))));
    fields.without.push("attachments");
  }
  return fields;
}
