// The parts of the family's page that the sliders do not change: its modes of variation and their shares.

const LEADING_MODES = 4;
const LEADING_SHARES = 6;
/** A spike is cut off at this many times the population's peak. */
const HIGHEST_MODE = 3;

function modeMember(family, component, deviations) {
  return new Density(family, sequence(component + 1, k => k === component ? deviations * family.spread(k) : 0));
}

function describeMember(name, member) {
  const at = probability => member.family.format(member.quantile(probability));
  return `${name}: median ${at(0.5)}, middle 80% from ${at(0.1)} to ${at(0.9)}`;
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
    panel.append(element("p", {class: "hint"}, describeMember("Score −2", members[0]), element("br", {}),
      describeMember("Score +2", members[members.length - 1])));
  });
  fillLegend(byId("modes-legend"), [["Low score (to −2)", "mode step0"], ["Population (mean)", "mean"],
    ["High score (to +2)", `mode step${data.steps.length - 1}`]]);
}

/** Unless all are wanted, the lesser components share the last row. */
function fillShares({components}, all) {
  const shares = components.map(component => component.share);
  const rows = all ? shares.length : Math.min(shares.length, LEADING_SHARES + 1);
  const ends = sequence(rows, k => k < rows - 1 ? k + 1 : shares.length);
  const held = ends.map((end, k) => sum(shares.slice(k, end)));
  fillTable(byId("shares"), ["Component", "", "Share", "Together"], ends.map((end, k) => tableRow([
    end > k + 1 ? `${k + 1} to ${end}` : `${end}`,
    element("span", {class: "bar", style: `width: ${100 * held[k] / largest(held)}%`}), formatShare(held[k]),
    formatShare(sum(shares.slice(0, end)))])));
}
