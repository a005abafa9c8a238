// The overview's beam ends in the page's language, and the choice among them.

import { said, statusNames, t } from "./words.js";

export const groupNames = () => ({ ...statusNames(), loose: t("No connection seen", "Sem ligação vista") });

export const storeyName = (storey) => storey || t("(no storey)", "(sem pavimento)");

// So that "ligacao" finds "Ligação".
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

// A longer tag is an exporter's id, not a mark that people read.
const LONGEST_MARK = 12;

const collator = new Intl.Collator(undefined, { numeric: true });

export function endsOf(overview) {
  const texts = overview.texts.map(said);
  const searchable = texts.map(folded);
  const namesakes = grouped(overview.ends, (end) => [end.beam]);
  return overview.ends.map((end, rank) => {
    const title = `${end.beam}, ${said(overview.sides[end.side])}`;
    const kindName = said(overview.kinds[end.kind]);
    const remark = end.reason ?? end.governing?.state;
    const names = [title, end.section, end.tag, end.id, end.globalId, end.support, end.storey, kindName, end.mark];
    const sentences = [end.reason, end.governing?.state, end.governing?.case].map((index) => searchable[index]);
    const words = `${folded(names.join(" "))} ${sentences.join(" ")}`;
    const isToldByTag = namesakes.get(end.beam).length > 2 && end.tag !== end.beam && end.tag.length <= LONGEST_MARK;
    return { ...end, rank, title, kindName, words, isToldByTag, remark: texts[remark] ?? "" };
  });
}

/** `only` is `{label, ids}`: ends that a warning or a change is about. */
export const noFilter = () => ({ text: "", group: null, kind: null, storey: null, only: null });

export const isFiltering = (filter) => Object.entries(noFilter()).some(([key, value]) => filter[key] !== value);

export function filtered(ends, filter) {
  const words = folded(filter.text).split(/\s+/).filter(Boolean);
  const keys = ["group", "kind", "storey"].filter((key) => filter[key] !== null);
  return ends.filter(
    (end) =>
      keys.every((key) => end[key] === filter[key]) &&
      (!filter.only || filter.only.ids.has(end.id)) &&
      words.every((word) => end.words.includes(word)),
  );
}

/** Ends without the value come last, either way. */
export function sorted(ends, { key, descending }) {
  const isBlank = (end) => end[key] === null || end[key] === "";
  const compare = (a, b) => (typeof a === "string" ? collator.compare(a, b) : a - b);
  return [...ends].sort((a, b) => isBlank(a) - isBlank(b) || (descending ? -1 : 1) * compare(a[key], b[key]) || a.rank - b.rank);
}

export function grouped(ends, keysOf) {
  const groups = new Map();
  for (const end of ends) {
    for (const key of new Set(keysOf(end))) (groups.get(key) ?? groups.set(key, []).get(key)).push(end);
  }
  return groups;
}
