// The page of fitted densities: one group at a time.

/** The group that the address names, as in #group=ABC, or else the first. */
function firstGroup(names) {
  return Math.max(0, names.indexOf(new URLSearchParams(location.hash.slice(1)).get("group")));
}

function drawReturnLevels(chart) {
  const {plot, layers} = showChart("levels", chart, 300);
  const [estimate, band] = ["estimate", "band"].map(style => layers.find(layer => layer.style === style));
  const format = level => formatPosition(chart.y, level);
  plot.explainAcross(x => {
    const i = nearestIndex(estimate.xs, x);
    // A band's outline runs along its top, and back along its bottom.
    return [`1 in ${formatNumber(Math.exp(estimate.xs[i]), 2)} exceeds ${format(estimate.ys[i])}`,
      ...band ? [`${format(band.ys[band.ys.length - 1 - i])} to ${format(band.ys[i])}`] : []];
  });
}

function drawGroup(data, index, group) {
  byId("name").textContent = data.names[index];
  byId("size").textContent = formatCount(data.sizes[index], "value");
  byId("status").textContent = group.warning;
  byId("typicality").textContent = group.typicality;
  showFigures(byId("figures"), group.figures);
  showChart("density", group.density, clamp(byId("density").clientWidth / 2, 260, 360), byId("whole-range").checked);
  byId("shrinkage-card").hidden = !group.shrinkage;
  drawReturnLevels(group.levels);
  if (group.shrinkage) {
    showChart("shrinkage",
      {...group.shrinkage, layers: [...group.showsCrowd ? [data.crowd] : [], ...group.shrinkage.layers]}, 300);
  }
}

startPage((data, ask) => {
  const count = data.names.length;
  byId("summary").textContent = data.summary;
  byId("family-warning").textContent = data.familyWarning;
  if (count === 0) {
    byId("group").hidden = true;
    return () => undefined;
  }
  let index = firstGroup(data.names);
  const draw = () => ask(`group ${index}`, group => drawGroup(data, index, group));
  const show = chosen => {
    index = (chosen + count) % count;
    draw();
  };
  new GroupSearch(byId("search"), data.names, each => formatCount(data.sizes[each], "value"), show);
  byId("previous").addEventListener("click", () => show(index - 1));
  byId("next").addEventListener("click", () => show(index + 1));
  byId("whole-range").addEventListener("change", draw);
  return draw;
});
