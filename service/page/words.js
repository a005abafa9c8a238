// The page's language, and numbers as it prints them.

const KEY = "cleatcheck.language";

// A browser may refuse storage; the choice then lasts until the tab is closed.
export function remembered(key) {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function remember(key, value) {
  try {
    localStorage.setItem(key, value);
  } catch {}
}

const wanted = [remembered(KEY), ...navigator.languages].find((tag) => /^(en|pt)\b/i.test(tag ?? ""));
let current = /^pt/i.test(wanted) ? "pt" : "en";

export const language = () => current;

export function setLanguage(chosen) {
  current = chosen;
  remember(KEY, chosen);
}

export const t = (en, pt) => (current === "pt" ? pt : en);

/** A sentence that the server sent as `{en, pt}`. A plain string is the same in both. */
export const said = (text) => (typeof text === "string" ? text : (text?.[current] ?? ""));

/** With `digits` decimals; without `digits`, as many as it needs, up to three. */
export function number(value, digits) {
  if (!Number.isFinite(value)) return "–";
  const size = Math.abs(value).toFixed(digits ?? 3);
  const shown = digits === undefined ? String(Number(size)) : size;
  return (value < 0 && Number(size) ? "−" : "") + shown.replace(".", t(".", ","));
}

/** Two decimals, but a failure is never rounded down to 1.00. */
export const utilisation = (value) => number(value > 1 + 1e-9 ? Math.max(value, 1.01) : value, 2);

/** As export/words.py has them, worst first. */
export const statusNames = () => ({
  fail: t("Fail", "Não atende"),
  "not-checked": t("Not checked", "Não verificada"),
  "no-forces": t("No forces", "Sem esforços"),
  pass: t("Pass", "Atende"),
});
