// Calls the service. A refusal is thrown as an Error with the server's sentence, and its `status`: 0 if nothing answered.

import { language, t } from "./words.js";

/** Tells of every call whether the server answered: the events `answered` and `silent`. */
export const contact = new EventTarget();

function inLanguage(path) {
  const url = new URL(path, location.href);
  if (!url.searchParams.has("lang")) url.searchParams.set("lang", language());
  return url;
}

function silence() {
  contact.dispatchEvent(new Event("silent"));
  const message = t("cleatcheck is not answering.", "O cleatcheck não está respondendo.");
  return Object.assign(new Error(message), { status: 0 });
}

function refusal(status, text) {
  let detail;
  try {
    detail = JSON.parse(text).detail;
  } catch {}
  const unexplained = t(`The request failed (HTTP ${status}).`, `A solicitação falhou (HTTP ${status}).`);
  return Object.assign(new Error(typeof detail === "string" ? detail : unexplained), { status });
}

/** The Response itself, for an answer that is not JSON. `options` are those of `fetch`. */
export async function request(path, options = {}) {
  let response;
  try {
    response = await fetch(inLanguage(path), options);
  } catch (error) {
    throw error.name === "AbortError" ? error : silence();
  }
  contact.dispatchEvent(new Event("answered"));
  if (!response.ok) throw refusal(response.status, await response.text());
  return response;
}

export const get = async (path, options) => (await request(path, options)).json();

/** `body` is sent as JSON, unless it is a FormData. */
export async function post(path, body, options) {
  const sent =
    body instanceof FormData
      ? { body }
      : { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  return (await request(path, { method: "POST", ...sent, ...options })).json();
}

export const remove = (path) => request(path, { method: "DELETE" });

/** As `post` with a FormData, but tells the share that is sent, which `fetch` cannot. */
export function upload(path, form, { onProgress, signal }) {
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open("POST", inLanguage(path));
    call.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    call.onload = () =>
      call.status < 300 ? resolve(JSON.parse(call.responseText)) : reject(refusal(call.status, call.responseText));
    call.onerror = () => reject(silence());
    call.onabort = () => reject(signal.reason);
    signal.addEventListener("abort", () => call.abort());
    call.send(form);
  });
}
