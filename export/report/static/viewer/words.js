// What the viewer says.

function wordsIn(language) {
  const t = (en, pt) => (String(language).startsWith("pt") ? pt : en);
  // A failure is never rounded down to 1.00.
  const figure = (value) => (value > 1 ? Math.max(value, 1.01) : value).toFixed(2).replace(".", t(".", ","));
  const bands = {
    ...Object.fromEntries(Object.entries(STATUS_NAMES).map(([status, names]) => [status, t(...names)])),
    low: `≤ ${figure(0.5)}`,
    medium: `≤ ${figure(0.9)}`,
    high: `≤ ${figure(1)}`,
    other: t("No connection seen", "Sem ligação identificada"),
  };
  return {
    bands,
    verdict: (end) => bands[bandOf(end, "status")] + (Number.isFinite(end.utilisation) ? ` ${figure(end.utilisation)}` : ""),
    roles: {
      beam: t("Beam", "Viga"),
      support: t("Support", "Apoio"),
      fitting: t("Plates and angles", "Chapas e cantoneiras"),
      bolt: t("Bolts", "Parafusos"),
      weld: t("Welds", "Soldas"),
      other: t("Other parts", "Outras peças"),
    },
    marked: t("Parts that the reason is about", "Peças a que o motivo se refere"),
    place: t("Place of the reason", "Local do motivo"),
    storey: t("Storey", "Pavimento"),
    allStoreys: t("All storeys", "Todos os pavimentos"),
    noStorey: t("(no storey)", "(sem pavimento)"),
    colouring: t("Colour by", "Colorir por"),
    colourings: { status: t("By status", "Por situação"), utilisation: t("By utilisation", "Por aproveitamento") },
    back: t("← Whole frame", "← Estrutura inteira"),
    open: t("Show the joint", "Ver a ligação"),
    seeThrough: t("See through", "Transparência"),
    fit: t("Fit", "Enquadrar"),
    zoomIn: t("Zoom in", "Ampliar"),
    zoomOut: t("Zoom out", "Reduzir"),
    several: t("Several beam ends lie here:", "Há várias extremidades neste ponto:"),
    noParts: t("The model has no shape to show at this end.", "O modelo não tem geometria para mostrar nesta extremidade."),
    omitted: (count) => t(
      `Parts left out to keep this file small: ${count}. The page of “cleatcheck serve” shows them all.`,
      `Peças omitidas para manter este arquivo pequeno: ${count}. A página de “cleatcheck serve” mostra todas.`,
    ),
    wheel: t("To zoom, click the view first or hold Ctrl.", "Para ampliar, clique antes na vista ou segure Ctrl."),
    filtered: (count) => t(`Hidden by the filter: ${count}`, `Ocultas pelo filtro: ${count}`),
    faraway: t("Some steel lies far away: Fit takes it in.", "Há peças muito afastadas: Enquadrar as inclui."),
    mouse: t("Drag: turn · Right-drag: move · Wheel: zoom", "Arrastar: girar · Botão direito: mover · Roda: zoom"),
    keys: t(
      "3D view. The arrows turn it, and with Shift move it. Plus and minus zoom, Home fits, Escape goes back.",
      "Vista 3D. As setas giram e, com Shift, movem. Mais e menos ampliam e reduzem, Home enquadra, Esc volta.",
    ),
  };
}
