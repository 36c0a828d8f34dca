// One group's density and return levels.

/** The strip for the values, as a share of the plot's height. */
const STRIP = 0.08;
/** Bands and the KDE are cut off at so many times the height that the rest of a plot needs. */
const HIGHEST_BAND = 2;
const HIGHEST_KDE = 3;
const SHORTEST_PERIOD = 1.5;
/** The axis holds the periods asked for, and those of the group's own values up to this one. */
const LONGEST_OBSERVED_PERIOD = 10000;

function levelText(data) {
  return `${formatNumber(100 * data.level, 6)}%`;
}

/** Holds the bulk of the estimate and of the population, and the values that are not far from those. */
function groupWindow(family, {estimate, sample}) {
  const ends = [...estimate.bulk(), ...family.population.bulk()];
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const near = sample.values.filter(x => Math.abs(x - (least + most) / 2) <= most - least);
  const [lower, upper] = [Math.min(least, near[0] ?? least), Math.max(most, largest(near))];
  const margin = 0.04 * (upper - lower);
  return {lower: Math.max(family.lower, lower - margin), upper: Math.min(family.upper, upper + margin)};
}

function drawGroupDensity(data, family, group, wholeRange) {
  const {estimate, sample, kde} = group;
  const view = wholeRange ? family : groupWindow(family, group);
  const shown = values => family.within(view, values);
  const band = group.uncertainty?.band().map(shown);
  const peak = largest([...shown(estimate.heights), ...shown(family.population.heights)]);
  const top = 1.05 * Math.max(peak, Math.min(largest(band?.[1] ?? []), HIGHEST_BAND * peak),
    Math.min(largest(shown(kde ?? [])), HIGHEST_KDE * peak));
  const host = byId("density");
  const plot = new Plot(host, `Estimated density of ${data.valueColumn} in ${group.name}`,
    clamp(host.clientWidth / 2, 260, 360), family.valueAxis(data.valueColumn, view),
    family.densityAxis(-STRIP * top, top));
  const xs = shown(family.points);
  if (band) {
    plot.area("band", xs, band[0], band[1]);
  }
  if (kde) {
    plot.line("kde", xs, shown(kde));
  }
  plot.line("population", xs, shown(family.population.heights));
  plot.line("estimate", xs, shown(estimate.heights));
  const most = largest(sample.counts);
  plot.path("values", sample.values.map((x, i) =>
    `M${plot.px(x)},${plot.bottom}V${plot.py(-STRIP * top * (0.8 - 0.6 * sample.counts[i] / most))}`).join(""));
  plot.explainAcross(x => [`${shortened(data.valueColumn, 40)} ${family.format(x)}`,
    `This group: ${estimate.describeAt(x)}`, `Population: ${family.population.describeAt(x)}`]);
  fillLegend(byId("density-legend"), [[`Estimate (${data.method})`, "estimate"],
    band && [`${levelText(data)} band`, "band", SHAPES.patch], kde && ["Own values alone (KDE)", "kde"],
    ["Population", "population"], ["Values", "values", SHAPES.tick]]);
  const hidden = Math.round(sum(sample.counts.filter((unused, i) =>
    !wholeRange && (sample.values[i] < view.lower || sample.values[i] > view.upper))));
  byId("density-note").textContent = [
    hidden > 0 && `Beyond the plot's edges: ${sample.thinned ? "about " : ""}${formatCount(hidden, "value")}.`,
    band && largest(band[1]) > top && "Where the band leaves the plot, little is known of the density.",
    sample.thinned && `To keep the page small, the marks and the KDE use ${sample.values.length} evenly ranked `
      + "values. The estimate and its band use them all.",
  ].filter(Boolean).join(" ");
}

/** Weibull's plotting positions: of n values, the r-th largest has the period (n + 1) / r. Ties share a middle rank. */
function observedLevels({values, counts, size}) {
  let above = size;
  return values.map((value, i) => {
    above -= counts[i];
    return {value, logPeriod: Math.log((size + 1) / Math.max(1, above + (counts[i] + 1) / 2))};
  });
}

function drawReturnLevels(data, family, {name, estimate, uncertainty, sample}) {
  const longest = Math.max(100, ...data.returnPeriods, Math.min(sample.size + 1, LONGEST_OBSERVED_PERIOD));
  const across = {title: "Return period", log: true, lower: Math.log(SHORTEST_PERIOD), upper: Math.log(1.15 * longest)};
  const xs = sequence(81, i => across.lower + (across.upper - across.lower) * i / 80);
  const logOdds = logPeriod => Math.log(Math.expm1(logPeriod));
  const levels = density => xs.map(x => family.toUser(quantileAtLogOdds(density, logOdds(x))));
  const [own, population] = [levels(estimate), levels(family.population)];
  const intervals = uncertainty ? xs.map(x => uncertainty.interval(logOdds(x)).map(end => family.toUser(end))) : [];
  const observed = observedLevels(sample).filter(({logPeriod}) => logPeriod > across.lower && logPeriod < across.upper);
  const main = [...own, ...population, ...observed.map(({value}) => family.toUser(value))];
  const [least, most] = [Math.min(...main), Math.max(...main)];
  const reach = (HIGHEST_BAND - 1) * (most - least);
  const lower = Math.max(least - reach, Math.min(least, ...intervals.flat()));
  const upper = Math.min(most + reach, Math.max(most, ...intervals.flat()));
  const plot = new Plot(byId("levels"), `Return levels of ${data.valueColumn} in ${name}`, 300, across,
    {title: data.valueColumn, lower: lower - 0.04 * (upper - lower), upper: upper + 0.04 * (upper - lower)});
  if (uncertainty) {
    plot.area("band", xs, intervals.map(ends => ends[0]), intervals.map(ends => ends[1]));
  }
  plot.line("population", xs, population);
  plot.line("estimate", xs, own);
  observed.forEach(({value, logPeriod}) => plot.mark("observed", SHAPES.dot, logPeriod, family.toUser(value), 3));
  const format = working => estimate.format(family.toUser(working));
  plot.explainAcross(x => [
    `1 in ${formatNumber(Math.exp(x), 2)} exceeds ${format(quantileAtLogOdds(estimate, logOdds(x)))}`,
    ...uncertainty ? [uncertainty.interval(logOdds(x)).map(format).join(" to ")] : []]);
  fillLegend(byId("levels-legend"), [["Estimate", "estimate"],
    uncertainty && [`${levelText(data)} interval`, "band", SHAPES.patch], ["Population", "population"],
    ["Values", "observed", SHAPES.dot]]);
  const limited = xs.map(Math.exp).find(period => estimate.isLimitedByRange(period));
  const highest = largest(intervals.flat());
  byId("levels-note").textContent = [
    limited && `From a period of about ${formatNumber(limited, 2)}, the end of the family's range `
      + `(${family.format(family.upper)}) decides the level, not the data.`,
    highest > plot.y.upper && `The interval runs on beyond the plot, to ${estimate.format(highest)}.`,
  ].filter(Boolean).join(" ");
}
