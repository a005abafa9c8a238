// The 3D views of the report: the frame, in step with the table and the plan, and the parts on each sheet.

let sceneJson, frameStarting, frameViewer, sheetViewer, stillOf;
let frameStorey = null;

// The scene is read only when it is first needed, since a large one would delay the rest.
const viewerOptions = () => ({ scene: (sceneJson ??= JSON.parse(byId("scene").textContent)), language: document.documentElement.lang });
const endOf = ({ id, title, status, utilisation = null, storey, group, point, far }) =>
  ({ id, title, status, utilisation, storey, connected: group !== "loose", point, far });

async function startFrame() {
  const options = { ...viewerOptions(), ends: connections.map(endOf), onSelect: showChoice, onStorey: chooseStorey };
  frameViewer = await createViewer(byId("frame-view"), options);
  if (connections.some((connection) => connection.cases)) frameViewer.setColouring("utilisation");
  updateFrame();
}

const frameStarted = () => (frameStarting ??= startFrame());

function updateFrame() {
  frameViewer?.setStorey(frameStorey);
  frameViewer?.setShown(shown.length < connections.length ? new Set(shown.map((connection) => connection.id)) : null);
}

function showChoice(id) {
  const connection = connectionsById.get(id);
  markRow(connection);
  byId("frame-help").hidden = Boolean(connection);
  byId("frame-choice").hidden = !connection;
  if (!connection) return;
  followOnPlan(connection.storey);
  const facts = [connection.typeName, connection.mark && `${words.detail} ${connection.mark}`, connection.remark];
  byId("frame-choice").className = `reason ${connection.status}`;
  byId("frame-choice").firstElementChild.textContent = facts.filter(Boolean).join(" · ");
  byId("frame-sheet").href = addressOf(connection);
}

async function showInFrame(connection) {
  byId("frame").scrollIntoView();
  await frameStarted();
  if (frameStorey !== null) frameViewer.setStorey((frameStorey = connection.storey));
  frameViewer.select(connection.id);
  showChoice(connection.id);
}

function followOnPlan(name) {
  if (name === null) return;
  byId("plan-storey").value = storeys.findIndex((storey) => storey.name === name);
  drawPlan();
}

// The table's first option is "all", whatever a storey may be called.
function chooseStorey(name) {
  filter.storey.selectedIndex = storeys.findIndex((storey) => storey.name === name) + 1;
  followOnPlan((frameStorey = name));
  updateLedger();
}

function watchFrame() {
  // Its top edge alone, at the foot of the first screen, is no reason to start.
  const whenSeen = (seen) => seen.some((one) => one.intersectionRatio > 0.2) && frameStarted();
  new IntersectionObserver(whenSeen, { threshold: 0.25 }).observe(byId("frame-view"));
  let filtered = 0;
  byId("ends").addEventListener("filtered", () => {
    if (filter.storey.selectedIndex !== filtered) followOnPlan((frameStorey = storeys[filter.storey.selectedIndex - 1]?.name ?? null));
    filtered = filter.storey.selectedIndex;
    updateFrame();
  });
  // The plan always shows some storey, so it narrows the table only if that is on one storey already.
  byId("plan-storey").addEventListener("change", ({ target }) => {
    frameStorey = storeys[target.value].name;
    if (filtered) chooseStorey(frameStorey);
    else updateFrame();
  });
  byId("ends").addEventListener("click", ({ target }) => target.matches(".to-frame") && showInFrame(connections[target.value]));
  byId("frame-row").addEventListener("click", revealRow);
}

const prepareStills = async () => (stillOf ??= await createStill(viewerOptions()));

// On paper, an end that has no drawing gets a picture of its parts.
function addStills() {
  for (const slot of stillOf ? byId("sheets").querySelectorAll(".still:empty") : []) {
    slot.append(stillOf(endOf(connectionsById.get(slot.closest(".sheet").dataset.connection))));
  }
}

// Only a sheet that is read alone gets a view that turns.
async function showSheetParts(connection) {
  sheetViewer?.destroy();
  sheetViewer = null;
  if (!connection) return;
  const slot = byId("sheets").querySelector(".parts-view");
  slot.closest(".modelled").hidden = false;
  await prepareStills();
  const viewer = await createViewer(slot, { ...viewerOptions(), ends: [endOf(connection)], jointOnly: true });
  if (!slot.isConnected) return viewer.destroy();
  (sheetViewer = viewer).select(connection.id);
  addStills();
}
