// The form that starts a run: files, code and units. With a base run, whatever is not replaced is kept.

import { go, inputPath } from "./address.js";
import { request, upload } from "./api.js";
import { fill, h } from "./dom.js";
import { choose, draftOf, fieldsOf, formOf, newFiles } from "./draft.js";
import { mountSlots, sizeInWords } from "./slots.js";
import { t } from "./words.js";

// Found before sending: a browser reports either fault as a lost connection.
async function checkFiles(files, limit) {
  for (const file of files) {
    await file.slice(0, 1).arrayBuffer().catch(() => {
      throw new Error(t(
        `${file.name} cannot be read: it is a folder, or it has changed since it was chosen. Choose the file again.`,
        `${file.name} não pode ser lido: é uma pasta ou foi alterado depois de escolhido. Escolha o arquivo de novo.`,
      ));
    });
  }
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (size > limit) {
    throw new Error(t(
      `The files take ${sizeInWords(size)}, and the limit is ${sizeInWords(limit)}. Export only the steel, or send an .ifczip.`,
      `Os arquivos somam ${sizeInWords(size)}, e o limite é ${sizeInWords(limit)}. Exporte apenas o aço ou envie um .ifczip.`,
    ));
  }
}

/** `back` is a link to put beside its button. */
export function runForm(screen, base, back) {
  const { service, place } = screen;
  const draft = draftOf(base, service);
  const [slots, sending] = [h("div"), h("div", { class: "controls", role: "status" })];
  const fault = h("p", { class: "error", role: "alert" });
  const select = (key, options) =>
    h("select", { name: key, value: draft[key], onchange: ({ target }) => choose(draft, key, target.value) },
      options.map(([value, name]) => h("option", { value }, name)));
  const code = select("code", service.codes.map(({ id, title }) => [id, title]));
  const units = select("units", [["si", "mm, kN, MPa"], ["us", "in, kip, ksi"]]);
  const submit = h("button", { class: "primary", "data-action": "send" }, t("Continue", "Continuar"));

  function refresh() {
    code.value = draft.code;
    submit.disabled = !draft.model;
    fault.textContent = "";
  }

  async function send(fields) {
    const cancel = new AbortController();
    screen.signal.addEventListener("abort", () => cancel.abort());
    const bar = h("progress", { "aria-label": t("Sending", "Enviando") });
    const stop = h("button", { type: "button", onclick: () => cancel.abort() }, t("Cancel", "Cancelar"));
    fill(sending, t("Sending…", "Enviando…"), bar, stop);
    fault.textContent = "";
    controls.disabled = true;
    stop.focus();
    try {
      const sent = formOf({ task: "review", ...(await fields()) });
      cancel.signal.throwIfAborted();
      const { id } = await upload("/api/runs", sent, { signal: cancel.signal, onProgress: (share) => (bar.value = share) });
      go({ run: id, since: place.since }, { replace: Boolean(base) });
    } catch (error) {
      if (!cancel.signal.aborted) fault.textContent = error.message;
      controls.disabled = false;
      fill(sending);
      submit.focus();
    }
  }

  async function chosen() {
    await checkFiles(newFiles(draft), service.limits.upload_bytes);
    return fieldsOf(draft, async (name) => new File([await (await request(inputPath(base, name))).blob()], name));
  }

  const example = () => send(() => ({ example: "true", code: draft.isCodeChosen && draft.code, units: draft.units }));
  const controls = h("fieldset", null,
    slots,
    h("div", { class: "choices" },
      h("label", { class: "field" }, h("span", null, t("Code", "Norma")), code),
      h("label", { class: "field" }, h("span", null, t("Units of the results", "Unidades dos resultados")), units),
      base ? back : h("button", { type: "button", "data-action": "example", onclick: example }, t("Try the example", "Usar o exemplo")),
      submit));
  const take = mountSlots(slots, draft, refresh);
  screen.onFiles = (files) => controls.disabled || take(files);
  refresh();
  const onsubmit = (event) => {
    event.preventDefault();
    send(chosen);
  };
  return h("form", { onsubmit }, controls, sending, fault);
}
