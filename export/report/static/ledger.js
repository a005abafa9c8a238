// The table of every beam end: filtered, sorted and shown a page at a time.

const PAGE_ROWS = 100;
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
const filter = byId("filter").elements;
const order = { key: "rank", sign: 1 };
const hasMoment = Boolean(byId("ends").querySelector('th[data-key="M"]'));
let shown = connections;
let page = 0;
let chosenRow;

// Neither case nor accents matter to the search.
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function searchText(c) {
  const parts = [c.title, c.id, c.beamId, c.beamTag, c.beamSection, c.support, c.supportId, c.storey, c.mark, c.case];
  const remarks = [c.remark, c.typeName, c.otherCode, words.status[c.status], ...c.warnings.map((index) => pool[index])];
  return (c.searchText ??= folded([...parts, ...remarks].join("\n")));
}

function filtered() {
  const chosen = ["status", "type", "storey", "mark"].filter((name) => filter[name].selectedIndex > 0);
  const terms = folded(filter.text.value).split(/\s+/).filter(Boolean);
  const fits = (c, name) => [c[name], name === "type" && c.group].includes(filter[name].value);
  const matches = connections.filter(
    (c) => chosen.every((name) => fits(c, name)) && terms.every((term) => searchText(c).includes(term)),
  );
  if (!filter.worst.checked) return matches;
  const marks = new Set();
  return matches.filter((c) => c.mark && !marks.has(c.mark) && marks.add(c.mark));
}

// Rows without a value stay last in both directions.
function compared(first, second) {
  const [a, b] = [first[order.key] ?? "", second[order.key] ?? ""];
  if (a === "" || b === "") return (a === "") - (b === "");
  return order.sign * (typeof a === "number" ? a - b : collator.compare(a, b));
}

function ledgerRow(c) {
  const type = escaped(c.typeName) + (c.otherCode ? `<br><strong class="other-code">${escaped(c.otherCode)}</strong>` : "");
  const cells = [...[c.beamSection, c.support, c.storey].map(escaped), type, escaped(c.mark ?? "")];
  const moment = hasMoment ? `<td class="n">${force(c.M, words.moment)}</td>` : "";
  const result = c.cases
    ? `<td>${escaped(c.case)}</td><td class="n">${force(c.N)}</td><td class="n">${force(c.V)}</td>${moment}
       <td>${escaped(c.remark)}</td><td class="n">${meter(c.utilisation)}</td>`
    : `<td colspan="${hasMoment ? 6 : 5}">${escaped(c.remark)}</td>`;
  const warned = c.warnings.length ? ` <abbr title="${escaped(c.warnings.map((i) => pool[i]).join("\n"))}">!</abbr>` : "";
  const inFrame = `<button type="button" class="to-frame screen" value="${c.rank}" title="${words.inFrame}">3D</button>`;
  return `<tr${c === chosenRow ? ' aria-current="true"' : ""}><td>${linkTo(c)}</td>${cells.map((cell) => `<td>${cell}</td>`).join("")}
    ${result}<td>${badge(c.status)}${warned}${inFrame}</td></tr>`;
}

function drawLedger(rows = shown.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS)) {
  const pages = Math.ceil(shown.length / PAGE_ROWS);
  const [previous, position, next] = byId("pager").children;
  byId("ends").tBodies[0].innerHTML = rows.map(ledgerRow).join("");
  byId("shown").textContent = worded(words.shown, shown.length, connections.length);
  byId("print-shown").disabled = !shown.length;
  byId("pager").hidden = pages < 2;
  position.textContent = `${page + 1} / ${pages}`;
  previous.disabled = page === 0;
  next.disabled = page >= pages - 1;
}

function updateLedger() {
  shown = filtered().sort(compared);
  page = 0;
  drawLedger();
  byId("ends").dispatchEvent(new Event("filtered"));
}

// Turns to the page that holds it.
function markRow(connection) {
  chosenRow = connection;
  if (shown.includes(connection)) page = Math.floor(shown.indexOf(connection) / PAGE_ROWS);
  drawLedger();
}

function revealRow() {
  if (!shown.includes(chosenRow)) {
    byId("filter").reset();
    updateLedger();
  }
  markRow(chosenRow);
  byId("ends").querySelector("[aria-current]").scrollIntoView({ block: "center" });
}

function sortBy(heading) {
  const key = heading.dataset.key;
  order.sign = key === order.key ? -order.sign : heading.matches(".n") ? -1 : 1;
  order.key = key;
  for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", order.sign > 0 ? "ascending" : "descending");
  updateLedger();
}

function startLedger() {
  const present = (name) => [...new Set(connections.map((c) => c[name]))].filter((value) => value !== undefined);
  for (const status in words.status) filter.status.add(new Option(words.status[status], status));
  for (const type in words.type) filter.type.add(new Option(words.type[type], type));
  for (const group of ["joints", "others", "loose"]) filter.type.add(new Option(words[group], group));
  for (const { name } of storeys) filter.storey.add(new Option(storeyName(name), name));
  for (const mark of present("mark").sort(collator.compare)) filter.mark.add(new Option(mark, mark));
  byId("filter").addEventListener("input", updateLedger);
  byId("filter").addEventListener("submit", (event) => event.preventDefault());
  for (const heading of byId("ends").querySelectorAll("th")) heading.addEventListener("click", () => sortBy(heading));
  for (const button of byId("pager").querySelectorAll("button")) {
    button.addEventListener("click", () => {
      page += Number(button.dataset.step);
      drawLedger();
      byId("ledger").scrollIntoView();
    });
  }
  for (const tile of document.querySelectorAll(".tile")) {
    tile.addEventListener("click", () => {
      byId("filter").reset();
      filter.status.value = tile.dataset.status;
      filter.type.value = tile.dataset.type;
      updateLedger();
    });
  }
  updateLedger();
}
