// The page of fitted densities: one group at a time.

const USUAL_PERIODS = [30, 100];
const USUAL_QUANTILES = [0.5];

function fillFigures(data, family, {estimate, uncertainty}) {
  // Shows the rounded figure and keeps the exact one.
  const figure = value => element("data", {value}, estimate.format(value));
  const row = (name, logOdds) => {
    const at = density => figure(family.toUser(quantileAtLogOdds(density, logOdds)));
    const ends = uncertainty?.interval(logOdds).map(end => figure(family.toUser(end)));
    return tableRow([name,
      [element("strong", {}, at(estimate)), ends ? element("small", {}, ends[0], " to ", ends[1]) : ""],
      at(family.population)]);
  };
  const or = (chosen, usual) => chosen.length > 0 ? chosen : usual;
  fillTable(byId("figures"), ["", uncertainty ? `This group\n${levelText(data)} interval` : "This group",
    "Population"], [
    tableRow(["Mean", element("strong", {}, figure(estimate.average())), figure(family.population.average())]),
    ...or(data.quantiles, USUAL_QUANTILES).map(probability => row(probability === 0.5 ? "Median"
      : `${formatNumber(100 * probability, 10)}% are below`, Math.log(probability / (1 - probability)))),
    ...or(data.returnPeriods, USUAL_PERIODS).map(period =>
      row(`1 in ${formatNumber(period, 10)} exceeds`, Math.log(period - 1)))]);
}

/** The group that the address names, as in #group=ABC, or else the first. */
function firstGroup(names) {
  return Math.max(0, names.indexOf(new URLSearchParams(location.hash.slice(1)).get("group")));
}

function buildFitPage(data) {
  const family = new Family(data.family);
  const count = data.names.length;
  byId("title").textContent = `${data.valueColumn} by ${data.groupColumns.join(" / ")}`;
  byId("summary").textContent = count === 0 ? "No group has a usable value, so there is nothing to show."
    : `${formatCount(data.groupCount, "group")}, fitted by ${data.method}. Each estimate joins a group's own values `
      + "with the shapes learnt in training.";
  if (count === 0) {
    byId("group").hidden = true;
    return () => undefined;
  }
  let index = firstGroup(data.names);
  let group = fittedGroup(data, family, index);
  const draw = () => {
    byId("name").textContent = group.name;
    byId("size").textContent = formatCount(group.sample.size, "value");
    fillFigures(data, family, group);
    drawGroupDensity(data, family, group, byId("whole-range").checked);
    drawReturnLevels(data, family, group);
    drawShrinkage(data, family, group);
  };
  const show = chosen => {
    index = (chosen + count) % count;
    group = fittedGroup(data, family, index);
    draw();
  };
  new GroupSearch(byId("search"), data.names, each => formatCount(data.sizes[each], "value"), show);
  byId("previous").addEventListener("click", () => show(index - 1));
  byId("next").addEventListener("click", () => show(index + 1));
  byId("whole-range").addEventListener("change", draw);
  return draw;
}

startPage(buildFitPage);
