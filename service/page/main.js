// The bar, and the screen that the address asks for. A screen is `async show(screen)`, and ends when `screen.signal` aborts.

import { address, hrefOf } from "./address.js";
import { fill, h } from "./dom.js";
import { forgetDraft } from "./draft.js";
import { showEarlier } from "./earlier.js";
import { drawPresence, patiently, watchPresence } from "./presence.js";
import { showRun } from "./run.js";
import { showStart } from "./start.js";
import { language, setLanguage, t } from "./words.js";

const element = document.getElementById("screen");
const subject = h("span", { id: "subject" });
let service, current, ending;

function drawBar() {
  document.documentElement.lang = t("en", "pt-BR");
  const choose = (code) => {
    setLanguage(code);
    drawBar();
    drawPresence();
    show();
    document.querySelector(`#bar [lang=${code}]`).focus();
  };
  const option = (code, name) =>
    h("button", { class: "plain", lang: code, "aria-pressed": code === language(), onclick: () => choose(code) }, name);
  fill(
    document.getElementById("bar"),
    h("a", { class: "name", href: "#" }, "cleatcheck"),
    subject,
    h("nav", null,
      h("a", { href: "#", onclick: forgetDraft }, t("New check", "Nova verificação")),
      h("a", { href: hrefOf({ runs: "all" }) }, t("Earlier runs", "Execuções anteriores"))),
    h("div", { class: "languages" }, option("en", "English"), option("pt", "Português")),
  );
}

function name(...words) {
  subject.textContent = subject.title = words.filter(Boolean).join(" · ");
  document.title = [words[0], "cleatcheck"].filter(Boolean).join(" · ");
}

async function show() {
  ending?.abort();
  ending = new AbortController();
  const place = address();
  // A screen may set `onPlace`, to follow the address by itself, and `onFiles`, to take what is dropped.
  const screen = (current = { element, place, name, signal: ending.signal });
  try {
    screen.service = service ??= await patiently("/api/service", screen.signal);
    name();
    await (place.run ? showRun : place.runs ? showEarlier : showStart)(screen);
  } catch (error) {
    if (screen.signal.aborted) return;
    if (!error.status) console.error(error);
    fill(element, h("div", { class: "sheet narrow" },
      h("h1", null, t("This cannot be shown", "Não é possível mostrar isto")),
      h("p", { class: "error", role: "alert" }, error.message),
      h("a", { class: "button", href: hrefOf({ runs: "all" }) }, t("See the earlier runs", "Ver as execuções anteriores"))));
  }
}

// Also where no screen takes them: the browser would leave the page to open a dropped file.
function catchDrops() {
  const mark = (isOver) => document.body.classList.toggle("dropping", isOver);
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = current.onFiles ? "copy" : "none";
    mark(Boolean(current.onFiles));
  });
  addEventListener("dragleave", (event) => event.relatedTarget || mark(false));
  addEventListener("drop", (event) => {
    mark(false);
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    current.onFiles?.([...event.dataTransfer.files]);
  });
}

addEventListener("popstate", () => current.onPlace?.(address()) || show());
drawBar();
show();
catchDrops();
watchPresence();
