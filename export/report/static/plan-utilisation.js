// The plan's view of statuses and utilisations.

const valueOf = ({ utilisation }) => (utilisation === undefined ? "" : utilisationText(utilisation));

function valueSvg(connection, pixel) {
  const { run, length, along } = lineOf(connection.point, connection.far, pixel);
  const value = valueOf(connection);
  return value && length > 90 ? textAlong(value, along(30), run, `value ${connection.status}`, 11) : "";
}

const utilisationView = {
  bandOf({ family, status, utilisation }) {
    if (!family) return "other";
    return status === "pass" ? utilisationBand(utilisation) : status;
  },
  hintOf: (connection) => [`${words.status[connection.status]} ${valueOf(connection)}`],
  // The worst are drawn last, on top.
  stacked: (ends) => [...ends].reverse(),
  pointsOf: () => [],
  overlay: (storey, pixel) => storey.ends.map((connection) => valueSvg(connection, pixel)).join(""),
  countsOf: (storey) => ({ failing: storey.ends.filter((connection) => connection.status === "fail").length }),
  flagged: ["failing"],
};
