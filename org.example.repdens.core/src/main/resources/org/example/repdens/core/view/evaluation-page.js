// The evaluation's page: the verdict with its caveats, the charts of the bulk and of the tail, and their tables.

const ROW_HEIGHT = 22;

function heightOfRows(charts) {
  return 54 + ROW_HEIGHT * Math.max(2.5, charts[0]?.y.ticks.length ?? 0);
}

startPage(data => {
  const [headline, ...findings] = data.verdict;
  byId("verdict").textContent = headline;
  fillList(byId("findings"), findings);
  fillList(byId("caveats"), data.caveats);
  byId("caveats-part").hidden = data.caveats.length === 0;
  byId("gains-part").hidden = data.gains.length === 0;
  byId("tail").textContent = data.low ? "low" : "high";
  byId("side").textContent = data.low ? "below" : "above";
  showFigures(byId("figures"), data.figures);
  showFigures(byId("tail-figures"), data.tailFigures);
  byId("tails-card").hidden = data.tails.length === 0;
  return () => {
    drawPanels("gains", data.gains, heightOfRows(data.gains));
    ["bands", "tails"].forEach(id => showCharts(id, data[id], heightOfRows(data[id])));
  };
});
