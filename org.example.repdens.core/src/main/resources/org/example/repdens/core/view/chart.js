// Draws a chart that the core has worked out: see its Chart, Layer and Mark.

/** A start and a unit, then whole steps from point to point. */
function unpack([start, unit, ...steps]) {
  let reached = 0;
  return steps.map(step => {
    reached += step;
    return start + unit * reached;
  });
}

function unpackLayer(layer) {
  return {...layer, xs: unpack(layer.xs), ys: unpack(layer.ys), readings: unpack(layer.readings)};
}

/** Marks that stand for many points are small. */
function symbolFor({mark, style}) {
  const radius = {crowd: 1.8, values: 3}[style] ?? 4;
  return mark === "dot" ? (x, y) => SHAPES.dot(x, y, radius) : SHAPES[mark];
}

function drawLayer(plot, layer) {
  const {mark, style, xs, ys} = layer;
  const points = plot.trace(xs, ys);
  if (mark === "text") {
    plot.label(layer.text, xs[0], ys[0], xs[1]);
  } else if (mark === "bar") {
    plot.path(`${style} solid`, xs.map((x, i) => `M${plot.px(x) - 3},${plot.py(0)}V${plot.py(ys[i])}h6V${plot.py(0)}z`)
      .join(""));
  } else if (mark === "arrow") {
    plot.arrow(style, xs, ys);
  } else if (mark === "segments") {
    plot.path(style, points.map((point, i) => (i % 2 === 0 ? "M" : "L") + point).join(""));
  } else if (mark === "line" || mark === "area") {
    plot.path(mark === "area" ? `${style} solid` : style, `M${points.join("L")}`);
  } else {
    plot.path(`${style} solid`, xs.map((x, i) => symbolFor(layer)(plot.px(x), plot.py(ys[i]))).join(""));
  }
}

/** The index of the point that lies nearest to a position. */
function nearestIndex(positions, position) {
  return positions.reduce((best, each, i) =>
    Math.abs(each - position) < Math.abs(positions[best] - position) ? i : best, 0);
}

/** The shares are read at the drawn point that is nearest to the pointer. */
function explainShares(plot, layers) {
  const front = layers[layers.length - 1];
  plot.explainAcross(pointer => {
    const x = front.xs[nearestIndex(front.xs, pointer)];
    return [`Above ${formatPosition(plot.x, x)}:`, ...layers.map(({text, xs, readings}) => {
      const right = clamp(xs.findIndex(each => each >= x), 0, xs.length - 1);
      const left = Math.max(0, right - 1);
      const part = right === left ? 0 : (x - xs[left]) / (xs[right] - xs[left] || 1);
      const share = x > xs[xs.length - 1] ? 0 : readings[left] + part * (readings[right] - readings[left]);
      return `${text}: ${formatShare(share)}`;
    }).reverse()];
  });
}

/** Gives the plot, with the unpacked layers. */
function drawChart(host, chart, height, whole = false) {
  const across = whole ? {...chart.x, lower: chart.x.whole[0], upper: chart.x.whole[1]} : chart.x;
  const plot = new Plot(host, chart.title, height, across, chart.y, chart.right);
  const layers = chart.layers.map(unpackLayer);
  layers.forEach(layer => drawLayer(plot, layer));
  const read = layers.filter(layer => layer.readings.length > 0);
  if (read.length > 0) {
    explainShares(plot, read);
  }
  return {plot, layers};
}

function legendOf(charts) {
  const labelled = new Map(charts.flatMap(chart => chart.layers).filter(layer => layer.label)
    .map(layer => [layer.label, layer]));
  return [...labelled.values()].map(layer => [layer.label,
    ["line", "segments"].includes(layer.mark) ? layer.style : `${layer.style} solid`, symbolFor(layer)]);
}

function notesOf(charts) {
  return [...new Set(charts.flatMap(chart => chart.notes))].join(" ");
}

/** The legend and the notes of some charts, under the ids "…-legend" and "…-note". */
function explainCharts(id, charts) {
  fillLegend(byId(`${id}-legend`), legendOf(charts));
  byId(`${id}-note`).textContent = notesOf(charts);
}

/** A plot's height, less where the window is too low to show it whole. */
function inWindow(height, around = 110) {
  return Math.max(170, Math.min(height, window.innerHeight - around));
}

function showChart(id, chart, height, whole = false) {
  explainCharts(id, [chart]);
  return drawChart(byId(id), chart, height, whole);
}

function showCharts(id, charts, height, whole = false) {
  explainCharts(id, charts);
  return drawPanels(id, charts, height, whole);
}

/** Each under its title. Gives the panels. */
function drawPanels(id, charts, height, whole = false) {
  const panels = charts.map(chart => element("div", {}, element("h3", {}, chart.title),
    element("div", {class: "plot"})));
  byId(id).replaceChildren(...panels);
  panels.forEach((panel, i) => drawChart(panel.lastChild, charts[i], height, whole));
  return panels;
}
