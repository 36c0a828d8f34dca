// The parts of the family's page that the sliders do not change: its modes of variation and their shares.

const LEADING_MODES = 4;
/** A spike is cut off at this many times the population's peak. */
const HIGHEST_MODE = 3;

function modeMember(family, component, deviations) {
  return new Density(family, sequence(component + 1, k => k === component ? deviations * family.spread(k) : 0));
}

function describeMode(family, low, high) {
  const change = probability => [low, high].map(end => family.format(end.quantile(probability))).join(" → ");
  return `Low to high: 10% are below ${change(0.1)}, half below ${change(0.5)}, 90% below ${change(0.9)}.`;
}

function drawModes(data, family, view, all) {
  const components = all ? family.components : family.components.slice(0, LEADING_MODES);
  const panels = components.map((component, k) => element("div", {},
    element("h3", {}, `Component ${k + 1} `,
      element("span", {class: "aside"}, `${formatShare(component.share)} of the variance`)),
    element("div", {class: "plot"})));
  byId("modes").replaceChildren(...panels);
  const shown = values => family.within(view, values);
  const usual = largest(shown(family.population.heights));
  panels.forEach((panel, k) => {
    const members = data.steps.map(step => modeMember(family, k, step));
    const peak = clamp(largest(members.flatMap(member => shown(member.heights))), usual, HIGHEST_MODE * usual);
    const plot = new Plot(panel.lastChild, `Densities along component ${k + 1}`, 220,
      family.valueAxis(data.valueColumn, view), family.densityAxis(0, 1.05 * peak));
    members.forEach((member, i) => plot.line(`mode step${i}`, shown(family.points), shown(member.heights)));
    plot.line("mean", shown(family.points), shown(family.population.heights));
    panel.append(element("p", {class: "hint"}, describeMode(family, members[0], members[members.length - 1])));
  });
  fillLegend(byId("modes-legend"), [["Low score (to −2)", "mode step0"], ["Population (mean)", "mean"],
    ["High score (to +2)", `mode step${data.steps.length - 1}`]]);
}

function fillShares({components}) {
  const shares = components.map(component => component.share);
  fillTable(byId("shares"), ["Component", "", "Share", "Together"], shares.map((share, k) => tableRow([`${k + 1}`,
    element("span", {class: "bar", style: `width: ${100 * share / shares[0]}%`}), formatShare(share),
    formatShare(sum(shares.slice(0, k + 1)))])));
}
