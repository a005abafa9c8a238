// The choices on screen: the settings that the review was made with, and what was changed since.

import { post } from "./api.js";

const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);
const isTable = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
const isUnfinished = (value) => Number.isNaN(value) || (value instanceof Object && Object.values(value).some(isUnfinished));

/** A key is a list, such as ["forces", "unit"]. The value null is no key, and NaN a number yet to be typed. */
export class Choices {
  #changes = new Map();
  /** The use chosen for a case, by its name. */
  cases = new Map();
  /** What stands in the text fields, by their ids. */
  typed = new Map();
  /** The rest of the screen's state, such as which parts are open. */
  screen = new Map();

  constructor(review) {
    this.review = review;
  }

  applied(key) {
    const inner = (table, name) => (isTable(table) && Object.hasOwn(table, name) ? table[name] : null);
    return key.reduce(inner, this.review.settings.values);
  }

  get(key) {
    return this.isChanged(key) ? this.#changes.get(JSON.stringify(key)).value : this.applied(key);
  }

  set(key, value) {
    if (same(value, this.applied(key)) && !isUnfinished(value)) this.#changes.delete(JSON.stringify(key));
    else this.#changes.set(JSON.stringify(key), { key, value });
  }

  isChanged(key) {
    return this.#changes.has(JSON.stringify(key));
  }

  /** Takes back the change if there is one, or else removes the key. */
  undo(key) {
    this.set(key, this.isChanged(key) ? this.applied(key) : null);
  }

  /** The names in a table, as applied or as changed. */
  namesIn(table) {
    const changed = [...this.#changes.values()].filter(({ key }) => same(key.slice(0, -1), table));
    return [...new Set([...Object.keys(this.applied(table) ?? {}), ...changed.map(({ key }) => key.at(-1))])];
  }

  get hasChanges() {
    return this.#changes.size + this.cases.size > 0;
  }

  get isUnfinished() {
    return [...this.#changes.values()].some(({ value }) => isUnfinished(value));
  }

  /** The one file that is applied, checked with and downloaded. */
  async file() {
    const { settings, code, table } = this.review;
    const choices = [...this.#changes.values()].flatMap(({ key, value }) =>
      isTable(value)
        ? [{ key, value: null }, ...Object.entries(value).map(([name, inner]) => ({ key: [...key, name], value: inner }))]
        : { key, value },
    );
    const cases = (this.cases.size ? table.cases : []).map(({ name, use, is_usual }) => ({
      name,
      use: this.cases.get(name) ?? use,
      is_usual,
      is_chosen: this.cases.has(name),
    }));
    const { text } = await post("/api/settings", { text: settings.text, code, choices, cases });
    return new File([text], "settings.toml", { type: "application/toml" });
  }
}
