// The evaluation's page: the verdict, the charts of the bulk and of the tails, and their tables.

const ROW_HEIGHT = 22;

startPage(data => {
  byId("verdict").textContent = data.verdict;
  showFigures(byId("figures"), data.figures);
  showFigures(byId("tail-figures"), data.tailFigures);
  byId("tails-card").hidden = data.tails.length === 0;
  const height = 54 + ROW_HEIGHT * data.bands[0].y.ticks.length;
  return () => ["bands", "tails"].forEach(id => showCharts(id, data[id], height));
});
