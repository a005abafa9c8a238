// A draft's files by role, each of which can be chosen, moved or taken out.

import { fill, h } from "./dom.js";
import { drop, put, sortIn } from "./draft.js";
import { number, t } from "./words.js";

export const roleNames = () => ({
  model: t("Model", "Modelo"),
  forces: t("Forces", "Esforços"),
  settings: t("Settings", "Configurações"),
  attachments: t("Attachments", "Anexos"),
});

const hints = () => ({
  model: t("An IFC file (.ifc, .ifczip)", "Um arquivo IFC (.ifc, .ifczip)"),
  forces: t("CSV, Excel or STAAD. Without forces you get resistances only", "CSV, Excel ou STAAD. Sem esforços, saem apenas as resistências"),
  settings: t("Optional: a .toml file from an earlier run", "Opcional: um arquivo .toml de outra execução"),
  attachments: t("Optional: a mapping file, or STAAD's .std", "Opcional: um arquivo de correspondência ou o .std do STAAD"),
});

export const sizeInWords = (bytes) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${number(bytes / 1e6, 1)} MB`);

function picker(key, label, multiple, take) {
  const input = h("input", { type: "file", name: key, multiple, hidden: true });
  input.addEventListener("change", () => {
    const files = [...input.files];
    // Else the same file, since corrected, could not be chosen again.
    input.value = "";
    take(files);
  });
  return [input, h("button", { type: "button", "data-choose": key, onclick: () => input.click() }, label)];
}

/** Returns `take(files)`, for what is dropped anywhere on the page. */
export function mountSlots(element, draft, onChange) {
  const names = roleNames();
  const rows = h("tbody");

  async function change(action, focus) {
    await action();
    draw();
    onChange();
    if (focus) rows.querySelector(`[data-choose=${focus}]`).focus();
  }

  const entry = (role, file) =>
    h("div", { class: "file" },
      h("strong", null, file.name),
      h("span", { class: "note" }, file instanceof File ? sizeInWords(file.size) : t("as before", "como antes")),
      file instanceof File &&
        h("select",
          {
            value: role,
            "aria-label": t(`Use ${file.name} as`, `Usar ${file.name} como`),
            onchange: ({ target }) => change(() => put(draft, target.value, file), target.value),
          },
          Object.entries(names).map(([value, name]) => h("option", { value }, name))),
      h("button",
        {
          type: "button",
          class: "plain",
          "aria-label": t(`Remove ${file.name}`, `Remover ${file.name}`),
          onclick: () => change(() => drop(draft, file), role),
        },
        t("Remove", "Remover")));

  function row(role) {
    const files = [draft[role] ?? []].flat();
    const isList = role === "attachments";
    const label = isList ? t("Add…", "Adicionar…") : files.length ? t("Replace…", "Trocar…") : t("Choose…", "Escolher…");
    const take = (chosen) => change(() => Promise.all(chosen.map((file) => put(draft, role, file))), role);
    const [input, button] = picker(role, label, isList, take);
    button.setAttribute("aria-label", `${names[role]}: ${label}`);
    return h("tr", { "data-role": role },
      h("th", { scope: "row" }, names[role]),
      h("td", null, files.length ? files.map((file) => entry(role, file)) : h("span", { class: "note" }, hints()[role])),
      h("td", null, input, button));
  }

  const draw = () => fill(rows, Object.keys(names).map(row));
  const take = (files) => change(() => sortIn(draft, files));
  draw();
  fill(element,
    h("div", { id: "drop" },
      h("strong", null, draft.base ? t("Drop the new files here", "Solte aqui os novos arquivos") : t("Drop the model and its forces here", "Solte aqui o modelo e seus esforços")),
      picker("any", t("Choose files…", "Escolher arquivos…"), true, take)),
    h("table", { class: "slots" }, rows));
  return take;
}
