// Unpacks what payload.py wrote. The scripts are joined into one module, in the order of model.html.

const byId = (id) => document.getElementById(id);
const words = JSON.parse(byId("words").textContent);
const { pool, fields, members, strays, unplaced, connections: packedRows } = JSON.parse(byId("data").textContent);

// Worst first.
const connections = packedRows.map((row, rank) => {
  const connection = { rank };
  fields[row[0]].forEach((name, column) => (connection[name] = pool[row[column + 1]]));
  connection.title = `${connection.beam}, ${connection.end}`;
  connection.typeName = words.type[connection.type];
  connection.remark = connection.reason || connection.state || "";
  return connection;
});

const connectionsById = new Map(connections.map((connection) => [connection.id, connection]));

function floats(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  return new Float32Array(bytes.buffer);
}

const escaped = (text) => String(text).replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);
const worded = (pattern, ...values) => pattern.replace(/\{(\d)\}/g, (_, index) => values[index]);
const addressOf = (connection) => `#c=${encodeURIComponent(connection.id)}`;
const linkTo = (connection) => `<a href="${escaped(addressOf(connection))}">${escaped(connection.title)}</a>`;
const badge = (status) => `<span class="badge ${status}">${escaped(words.status[status])}</span>`;
const storeyName = (storey) => storey || words.noStorey;
