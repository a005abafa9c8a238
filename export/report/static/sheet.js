// The sheet of one beam end, from the template in connection.html.

function calculationOf(connection) {
  const [layout, shared, varying] = connection.calculation.map((index) => pool[index]);
  const values = floats(shared);
  floats(connection.values).forEach((value, column) => (values[varying[column]] = value));
  return layout.map((line) => filledLine(pool[line], values)).join("");
}

// The blanks are those of calculation.py.
function filledLine([html, ...quantities], values) {
  return pool[html].replace(/<(value|operand|verdict|\/1000|\/1000000)>/g, (_, kind) => {
    const value = values[quantities.shift()];
    if (kind === "verdict") return verdict(value);
    const digits = significant(kind[0] === "/" ? value / Number(kind.slice(1)) : value);
    return kind === "operand" && digits[0] === "−" ? `(${digits})` : digits;
  });
}

function stateRows(connection) {
  const worst = floats(connection.stateU);
  const rows = connection.states.map((index, row) => {
    const [number, title, clause] = pool[index];
    return `<tr class="${title === connection.state ? "governs" : ""}"><td class="n">${number}</td>
      <td>${escaped(title)}</td><td>${escaped(clause)}</td><td class="n">${meter(worst[row])}</td></tr>`;
  });
  return rows.join("");
}

// A row is its label's index and its value in HTML.
function valueRows(connection) {
  const rows = connection.otherValues.flatMap((group) => pool[group]).map((row) => pool[row]);
  return rows.map(([label, value]) => `<tr><td>${escaped(pool[label])}</td><td class="worded">${value}</td></tr>`).join("");
}

function caseName(connection, row) {
  const kind = ["tying", "exceptional"].find((name) => connection[name]?.includes(row));
  const name = connection.cases[row];
  return kind && !(kind === "tying" && name.toLowerCase() === words.tying) ? `${name} (${words[kind]})` : name;
}

// A long list of cases is set in two tables, side by side.
function loadTables(connection) {
  const columns = [["N", connection.allN], ["V", connection.allV]];
  if (connection.allM) columns.push(["M", connection.allM, words.moment]);
  if (connection.oppositeM) columns.push([`M ${words.opposite}`, connection.oppositeM, words.moment]);
  if (connection.oppositeN) {
    columns.push([`N ${words.opposite}`, connection.oppositeN], [`V ${words.opposite}`, connection.oppositeV]);
  }
  const forces = columns.map(([, packed]) => floats(packed));
  const utilisations = floats(connection.allU);
  const rows = connection.cases.map((_, row) => {
    const cells = forces.map((column, i) => `<td class="n">${force(column[row], columns[i][2])}</td>`).join("");
    return `<tr class="${row === connection.row ? "governs" : ""}"><td>${escaped(caseName(connection, row))}</td>${cells}
      <td class="n">${meter(utilisations[row])}</td></tr>`;
  });
  const headings = columns.map(([name, , unit = words.force]) => `<th class="n">${name} [${unit[0]}]</th>`).join("");
  const head = `<thead><tr><th>${words.case}</th>${headings}<th class="n">${words.utilisation}</th></tr></thead>`;
  const half = Math.ceil(rows.length / 2);
  const parts = rows.length > 12 ? [rows.slice(0, half), rows.slice(half)] : [rows];
  return parts.map((part) => `<table class="loads">${head}<tbody>${part.join("")}</tbody></table>`).join("");
}

function addLoadPoints(svg, connection) {
  const [x0, xScale, y0, yScale] = svg.dataset.frame.split(" ").map(Number);
  const [N, ordinates, utilisations] = [connection.allN, connection.allM ?? connection.allV, connection.allU].map(floats);
  const circle = (row, governs) => {
    const [x, y] = [x0 + xScale * N[row], y0 + yScale * ordinates[row]];
    const kind = `${utilisations[row] > 1 ? "over" : ""} ${governs ? "governs" : ""}`;
    return `<circle class="${kind}" cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${governs ? 4.5 : 2.5}">
      <title>${escaped(caseName(connection, row))}: ${utilisationText(utilisations[row])}</title></circle>`;
  };
  const drawn = [...connection.cases.keys()].filter((row) => !connection.undrawn?.includes(row));
  const others = drawn.filter((row) => row !== connection.row).map((row) => circle(row, false));
  const [points, legend] = [svg.querySelector(".points"), svg.parentNode.querySelector(".legend")];
  points.innerHTML = others.join("");
  if (drawn.includes(connection.row)) {
    points.insertAdjacentHTML("beforeend", circle(connection.row, true));
    legend.insertAdjacentHTML("beforeend", `<li class="case">${escaped(connection.case)} (${words.governs})</li>`);
  }
  if (connection.undrawn?.length) legend.insertAdjacentHTML("afterend", `<p class="note">${words.tyingApart}</p>`);
  if (connection.allM || connection.oppositeN || connection.exceptional.length) {
    legend.insertAdjacentHTML("afterend", `<p class="note">${connection.allM ? words.momentScope : words.envelopeScope}</p>`);
  }
}

function originInWords({ byRule, forceMembers: names }) {
  if (byRule) return words.ruleOrigin;
  return names ? worded(names.length > 1 ? words.members : words.member, names.join("; ")) : "";
}

function sheetFields(c, withCalculation) {
  const line = (...parts) => parts.filter(Boolean).map(escaped).join(" · ");
  const code = (text) => (text ? `<br><code>${escaped(text)}</code>` : "");
  const list = (texts) => (texts.length ? `<ul>${texts.map((i) => `<li>${escaped(pool[i])}</li>`).join("")}</ul>` : "");
  const parameters = c.parameters.length ? `<div class="parameters">${c.parameters.map((i) => pool[i]).join("")}</div>` : "";
  const [unit, divisor] = words.length;
  const position = c.point.map((value) => fixed(value / divisor, divisor === 1 ? 0 : 1)).join("; ");
  const filled = {
    ...c,
    badge: badge(c.status),
    connection: line(c.typeName, c.mark && `${words.detail} ${c.mark}`) + code(c.id),
    location: `${line(storeyName(c.storey))}<br><code>x; y; z = ${position} ${unit}</code>`,
    beamFacts: line(c.beam, c.beamTag !== c.beam && c.beamTag, c.beamSection) + code(c.beamId),
    supportFacts: line(c.support, c.supportSection, c.supportKind) + code(c.supportId),
    weld: escaped(c.weld),
    forceOrigin: escaped(originInWords(c)),
    fittingsSeen: c.mark ? "" : escaped(c.fittings),
    code: c.code ?? words.code,
    otherCode: c.otherCode && `<strong>${escaped(c.otherCode)}</strong>, ${escaped(words.notAsAsked)}`,
    stiffness: escaped(c.stiffness ?? ""),
    otherValues: c.otherValues && `<table class="capacities">${valueRows(c)}</table>`,
    parameters: c.mark ? parameters : "",
    measured: c.mark ? "" : parameters,
    warnings: list(c.warnings),
    assumptions: list(c.assumptions),
  };
  if (!c.cases) return filled;
  const forces = ["N", "V"].map((name) => `${name} = ${force(c[name])} ${words.force[0]}`);
  if (c.allM) forces.push(`M = ${force(c.M, words.moment)} ${words.moment[0]}`);
  return {
    ...filled,
    governing: `<strong>${utilisationText(c.utilisation)}</strong> · ${line(c.case)}<br>${line(...forces)}`,
    stateFacts: escaped(c.state),
    states: stateRows(c),
    stateNames: "",
    loads: loadTables(c),
    calculation: withCalculation ? calculationOf(c) : "",
  };
}

function sheetOf(connection, withCalculation = true) {
  const sheet = byId("sheet").content.firstElementChild.cloneNode(true);
  const filled = sheetFields(connection, withCalculation);
  sheet.dataset.connection = connection.id;
  sheet.querySelector(".reason").classList.add(connection.status);
  for (const slot of sheet.querySelectorAll("[data-text], [data-html]")) {
    const content = filled[slot.dataset.text ?? slot.dataset.html];
    if (!content?.trim()) slot.closest("[data-optional]")?.remove();
    else if (slot.dataset.text) slot.textContent = content;
    else slot.innerHTML = content;
  }
  if (connection.drawing) sheet.querySelector(".still").remove();
  if (connection.cases) addLoadPoints(sheet.querySelector(".plot svg"), connection);
  return sheet;
}
