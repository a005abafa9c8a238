// Says when the server has gone away, and waits for it.

import { contact, get } from "./api.js";
import { t } from "./words.js";

const [RETRY_MS, HEARTBEAT_MS] = [1500, 10_000];
let isGone = false;

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export function drawPresence() {
  document.getElementById("gone").textContent = !isGone
    ? ""
    : t(
        "cleatcheck is not answering: its window may have been closed. Start it again, and this page will go on by itself. Finished runs are kept.",
        "O cleatcheck não está respondendo: a janela dele pode ter sido fechada. Inicie-o de novo, e esta página continuará sozinha. As execuções concluídas ficam guardadas.",
      );
}

// Downloads are plain links, so the page would not learn of it from them.
export async function watchPresence() {
  for (const event of ["answered", "silent"]) {
    contact.addEventListener(event, () => {
      if (isGone === (event === "silent")) return;
      isGone = !isGone;
      drawPresence();
    });
  }
  for (let asked = Date.now(); ; await pause(RETRY_MS)) {
    if (document.hidden || !(isGone || Date.now() - asked > HEARTBEAT_MS)) continue;
    asked = Date.now();
    await get("/api/service").catch(() => {});
  }
}

/** As `get`, but it asks again for as long as nothing answers. */
export async function patiently(path, signal) {
  for (; ; await pause(RETRY_MS)) {
    try {
      const answer = await get(path, { signal });
      signal.throwIfAborted();
      return answer;
    } catch (error) {
      if (error.status !== 0) throw error;
    }
  }
}
