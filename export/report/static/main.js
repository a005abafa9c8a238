// The address decides what is shown: `#c=ID` one sheet, `#sheets` those of the filter, else the overview.

const MANY_SHEETS = 100;
let overviewScroll = 0;
let unfolded = [];

function addressedConnection() {
  return connectionsById.get(new URLSearchParams(location.hash.slice(1)).get("c"));
}

function showSheets(sheets, position) {
  if (!byId("overview").hidden) overviewScroll = scrollY;
  byId("sheets").replaceChildren(...sheets);
  for (const [id, neighbour] of [["previous", shown[position - 1]], ["next", shown[position + 1]]]) {
    byId(id).hidden = position < 0 || !neighbour;
    if (neighbour) byId(id).href = addressOf(neighbour);
  }
  byId("overview").hidden = true;
  byId("sheet-view").hidden = false;
  scrollTo(0, 0);
  showSheetParts(addressedConnection());
}

function showOverview() {
  const returning = byId("overview").hidden;
  byId("overview").hidden = false;
  byId("sheet-view").hidden = true;
  byId("sheets").replaceChildren();
  showSheetParts(null);
  if (!byId("plan-view").firstChild) drawPlan();
  if (returning) scrollTo(0, overviewScroll);
}

function route() {
  const connection = addressedConnection();
  if (connection) showSheets([sheetOf(connection)], shown.indexOf(connection));
  else if (location.hash !== "#sheets" || !byId("sheets").firstChild) showOverview();
}

async function printShown() {
  if (shown.length > MANY_SHEETS && !confirm(worded(words.many, shown.length))) return;
  if (shown.some((connection) => !connection.drawing)) await prepareStills();
  showSheets(shown.map((connection) => sheetOf(connection, byId("with-steps").checked)), -1);
  location.hash = "sheets";
  addStills();
  await Promise.all([...byId("sheets").querySelectorAll("img")].map((image) => image.decode()));
  print();
}

// Paper has no pages to turn, storeys to choose or lists to unfold.
function beforePrint() {
  if (byId("overview").hidden) return;
  unfolded = [...document.querySelectorAll("details:not([open])")];
  for (const list of unfolded) list.open = true;
  byId("plan-print").innerHTML = plansForPrint();
  drawUnplaced("");
  drawLedger(shown);
}

function afterPrint() {
  for (const list of unfolded.splice(0)) list.open = false;
  byId("plan-print").replaceChildren();
  drawUnplaced();
  drawLedger();
}

if (connections.length) {
  document.body.classList.add("running");
  history.scrollRestoration = "manual";
  startPlan();
  startLedger();
  watchFrame();
  byId("print-shown").addEventListener("click", printShown);
  byId("print-sheets").addEventListener("click", () => print());
  addEventListener("hashchange", route);
  addEventListener("beforeprint", beforePrint);
  addEventListener("afterprint", afterPrint);
  route();
}
