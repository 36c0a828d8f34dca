// The evaluation's page: the sentence, a chart for each band of sizes, and the table.

const ROW_HEIGHT = 23;
const KIND_SHAPES = {family: SHAPES.dot, rival: SHAPES.square};

function drawBand(host, data, {title, entries}) {
  const [lower, upper] = data.axis;
  const ticks = entries.map((entry, row) => ({at: row, text: entry.estimator + (entry.nonFinite > 0 ? " *" : "")}));
  const plot = new Plot(host, `${title}: loss above ${data.best}`, 54 + ROW_HEIGHT * entries.length,
    {title: `Loss above ${data.best}${host.clientWidth > 420 ? " (lower is better)" : ""}`, lower, upper,
      ticks: data.ticks},
    {title: "", lower: entries.length - 0.4, upper: -0.6, ticks});
  plot.line("cursor", [0, 0], [plot.y.lower, plot.y.upper]);
  entries.forEach(({kind, excess, at, bar}, row) => {
    if (!Number.isFinite(excess)) {
      plot.label("no result", upper, row);
    } else if (at < lower || at > upper) {
      plot.label(excess < 0 ? `← ${formatNumber(excess)}` : `${formatNumber(excess)} →`,
        clamp(at, lower, upper), row);
    } else {
      plot.line(kind, bar, [row, row]);
      plot.mark(kind, KIND_SHAPES[kind], at, row);
    }
  });
}

function fillComparison(data) {
  const headings = ["Estimator", "Mean loss", `Above ${data.best}`, "Standard error", "Spread", "Sensitivity",
    "Failed"];
  fillTable(byId("figures"), headings, data.bands.flatMap(({title, entries}) => [
    element("tr", {}, element("th", {colspan: headings.length}, title)),
    ...entries.map(entry => tableRow([entry.estimator,
      ...[entry.mean, entry.excess, entry.excessError, entry.sd, entry.sensitivity].map(value => formatFixed(value, 3)),
      entry.nonFinite.toLocaleString("en")], {class: entry.estimator === data.best ? "best" : ""}))]));
}

startPage(data => {
  byId("title").textContent = "Which estimator predicts unseen values best?";
  byId("verdict").textContent = data.verdict;
  fillLegend(byId("legend"), [["Uses the learnt shapes", "family", KIND_SHAPES.family],
    ["Uses none", "rival", KIND_SHAPES.rival], ["± 2 standard errors", "error"]]);
  if (data.bands.some(band => band.entries.some(entry => entry.nonFinite > 0))) {
    byId("legend").append(element("li", {}, "* Failed on some groups, which are left out"));
  }
  fillComparison(data);
  const hosts = data.bands.map(() => element("div", {class: "plot"}));
  byId("bands").append(...data.bands.map((band, i) => element("div", {}, element("h3", {}, band.title), hosts[i])));
  return () => data.bands.forEach((band, i) => drawBand(hosts[i], data, band));
});
