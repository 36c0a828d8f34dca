// One group: its distribution, its figures and its return levels.

function drawReturnLevels(chart, {low, inYears}) {
  byId("levels-title").textContent = chart.title;
  const {plot, layers} = showChart("levels", chart, inWindow(300));
  const [estimate, band] = ["estimate", "band"].map(style => layers.find(layer => layer.style === style));
  const format = level => formatPosition(chart.y, level);
  plot.explainAcross(x => {
    const i = nearestIndex(estimate.xs, x);
    // A band's outline runs along its top, and back along its bottom.
    const period = formatNumber(Math.exp(estimate.xs[i]), 2);
    const often = inYears ? `Once in ${period} years a value` : `At most 1 in ${period}`;
    return [`${often} ${low ? "falls below" : "exceeds"} ${format(estimate.ys[i])}`,
    ...band ? [`${format(band.ys[band.ys.length - 1 - i])} to ${format(band.ys[i])}`] : []];
  });
}

/** As high as its width calls for, but within what is left of the window. */
function heightOfMainPlot(host) {
  return inWindow(clamp(host.clientWidth / 1.8, 280, 420), host.getBoundingClientRect().top + window.scrollY + 28);
}

/** For a group without curves: the results that the page holds for all rows. */
function figuresOfRow(groups, row) {
  const {answers, interval} = groups.data;
  const columns = groups.rows.results.flatMap((heading, i) => `result ${i}` in answers
    ? [new ResultColumn(groups, i, answers[`result ${i}`])] : []).filter(column => column.text(row));
  return {headings: columns.length === 0 ? [] : ["", "This group" + (columns.some(column => column.hasLimits)
    ? `\n${interval}` : "")], rows: columns.map(column => ({cells: [column.title, column.text(row)]}))};
}

/** The core's answer is undefined if the group has no curves. */
function drawGroup(groups, row, group) {
  const {text, attention} = groups.status(row);
  byId("name").textContent = groups.names[row];
  byId("size").textContent = groups.size(row);
  byId("compared").checked = groups.compared.includes(row);
  byId("status").textContent = group?.warning
    ?? `${attention ? `Status: ${text}. ` : ""}Nothing is drawn, because ${groups.whyNoCurves(row)}.`;
  [byId("curves"), byId("further"), byId("compared").parentElement]
    .forEach(part => part.toggleAttribute("hidden", !group));
  showFigures(byId("figures"), group?.figures ?? figuresOfRow(groups, row));
  byId("history-card").hidden = !group?.history;
  if (!group) {
    return;
  }
  byId("typicality").textContent = group.typicality;
  showChart("density", group.density, heightOfMainPlot(byId("density")), byId("whole-range").checked);
  byId("levels-card").hidden = !group.levels;
  byId("shrinkage-card").hidden = !group.shrinkage;
  if (group.history) {
    showChart("history", group.history, inWindow(320));
  }
  if (group.levels) {
    drawReturnLevels(group.levels, groups.data);
  }
  if (group.shrinkage) {
    showChart("shrinkage", {...group.shrinkage,
      layers: [...group.showsCrowd ? [groups.data.crowd] : [], ...group.shrinkage.layers]}, inWindow(300));
  }
}

function addGroupTo(picture, groups, row, group) {
  picture.heading(`${groups.names[row]}: ${groups.data.title}`);
  picture.paragraph([`${groups.size(row)}.`, byId("status").textContent].join(" "));
  if (group) {
    picture.chart(group.density, 400, byId("whole-range").checked);
  }
  if (group?.history) {
    picture.chart(group.history, 300, false);
  }
  if (group?.levels?.layers.some(layer => layer.style === "level")) {
    picture.chart(group.levels, 300, false);
  }
  picture.table(group?.figures ?? figuresOfRow(groups, row));
  return groups.names[row];
}
