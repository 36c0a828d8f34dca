// The family's page: sliders and training groups that set the scores of one density.

const SLIDER_REACH = 3;
const SCORES_HEIGHT = 340;
/** A pointer picks the nearest training group within so many pixels. */
const PICKING_DISTANCE = 14;

function summarize(data, {log, components}) {
  const shares = components.map(component => component.share);
  const most = shares.findIndex((unused, k) => sum(shares.slice(0, k + 1)) >= 0.9) + 1;
  const kept = `Its ${formatCount(shares.length, "component")} ${shares.length === 1 ? "holds" : "hold"} `
    + `${formatShare(sum(shares))} of the variance`;
  return `Learnt from ${formatCount(data.values, data.valueNoun)} in ${formatCount(data.groups, "group")} `
    + `(${data.groupColumns.join(" / ")}) by ${data.training}. The family covers ${data.valueColumn} from `
    + `${data.range}${log ? ", on the log scale" : ""}. ${kept}` + (most > 0 && most < shares.length
    ? `; the first ${most === 1 ? "alone holds" : `${most} hold`} ${formatShare(sum(shares.slice(0, most)))}.` : ".");
}

class FamilyPage {
  constructor(data) {
    this.data = data;
    this.family = new Family(data.family);
    const {components, scores} = this.family;
    /** In standard deviations. A training group's may lie beyond the sliders' ends. */
    this.scores = components.map(() => 0);
    this.chosen = null;
    this.sliders = components.map((component, k) => this.addSlider(component, k));
    byId("title").textContent = `How ${data.valueColumn} differs between groups`;
    byId("summary").textContent = summarize(data, this.family);
    byId("scores-hint").textContent = (scores.length < data.groups
      ? `An even selection of ${scores.length.toLocaleString("en")} groups. ` : "")
      + `Larger dots have more ${data.valueNoun}s. Pick one to see its shape.`;
    ["across", "up"].forEach((id, place) => {
      byId(id).append(...components.map((unused, k) => element("option", {value: k}, `${k + 1}`)));
      byId(id).value = Math.min(place, components.length - 1);
      byId(id).parentElement.hidden = components.length < 3;
      byId(id).addEventListener("change", () => this.drawScores());
    });
    byId("all-modes").parentElement.hidden = components.length <= LEADING_MODES;
    ["all-modes", "whole-range"].forEach(id => byId(id).addEventListener("change", () => this.draw()));
    byId("reset").addEventListener("click", () => this.choose(null));
    new GroupSearch(byId("search"), scores.map(group => group.name),
      index => formatCount(scores[index].size, data.valueNoun), index => this.choose(scores[index]));
  }

  addSlider(component, k) {
    const input = element("input", {type: "range", id: `slider-${k + 1}`, min: -SLIDER_REACH, max: SLIDER_REACH,
      step: 0.1, value: 0});
    const output = element("output", {for: input.id, "aria-hidden": true});
    byId("sliders").append(element("div", {class: "slider"}, element("label", {for: input.id}, `Component ${k + 1} `,
      element("span", {class: "aside"}, formatShare(component.share))), output, input));
    input.addEventListener("input", () => {
      this.scores[k] = input.valueAsNumber;
      this.chosen = null;
      this.drawDensity();
      this.drawScores();
    });
    return {input, output};
  }

  /** A training group, or null for the population. */
  choose(group) {
    this.chosen = group;
    this.scores = this.scores.map((unused, k) => group ? group.scores[k] / this.family.spread(k) : 0);
    this.drawDensity();
    this.drawScores();
  }

  view() {
    return byId("whole-range").checked ? this.family : {lower: this.data.window[0], upper: this.data.window[1]};
  }

  draw() {
    this.drawDensity();
    drawModes(this.data, this.family, this.view(), byId("all-modes").checked);
    fillShares(this.family, byId("all-modes").checked);
    this.drawScores();
  }

  drawDensity() {
    const {family} = this;
    this.sliders.forEach(({input, output}, k) => {
      input.value = this.scores[k];
      output.textContent = (this.scores[k] > 0 ? "+" : "") + formatFixed(this.scores[k], 1);
    });
    const density = new Density(family, this.scores.map((score, k) => score * family.spread(k)));
    const name = this.chosen ? shortened(this.chosen.name, 40) : "These scores";
    this.plotDensity("density", 310, density, name);
    this.plotDensity("member", SCORES_HEIGHT, density, name);
    const figures = each => [family.population.format(each.average()),
      ...[0.1, 0.5, 0.9].map(probability => family.format(each.quantile(probability)))];
    fillTable(byId("figures"), ["", "Mean", "10% are below", "Median", "90% are below"], [
      tableRow([name, ...figures(density)], {class: "best"}), tableRow(["Population", ...figures(family.population)])]);
  }

  plotDensity(id, height, density, name) {
    const {data, family} = this;
    const view = byId("whole-range").checked ? family : family.widened(this.view(), density);
    const [xs, heights, usual] = [family.points, density.heights, family.population.heights]
      .map(values => family.within(view, values));
    // The axes hold still until the curve outgrows them, so that the eye can follow the change.
    const top = Math.max(1.4 * largest(usual), 1.05 * largest(heights));
    const plot = new Plot(byId(id), `Density of ${data.valueColumn} for the chosen scores`, height,
      family.valueAxis(data.valueColumn, view), family.densityAxis(0, top));
    plot.area("wash", xs, xs.map(() => 0), heights);
    plot.line("population", xs, usual);
    plot.line("estimate", xs, heights);
    plot.explainAcross(x => [`${shortened(data.valueColumn, 40)} ${family.format(x)}`,
      `${name}: ${density.describeAt(x)}`, `Population: ${family.population.describeAt(x)}`]);
    fillLegend(byId(`${id}-legend`), [[name, "estimate"], ["Population", "population"]]);
  }

  drawScores() {
    const {family, chosen} = this;
    const groups = family.scores;
    const [across, up] = ["across", "up"].map(id => Number(byId(id).value));
    const single = family.components.length === 1;
    const xs = groups.map(group => group.scores[across] / family.spread(across));
    const ys = groups.map(group => single ? Math.log(Math.max(1, group.size)) : group.scores[up] / family.spread(up));
    const plot = new Plot(byId("scores"), "Scores of the training groups", SCORES_HEIGHT,
      scoreAxis(`Score on component ${across + 1}`, xs),
      single ? {title: `Number of ${this.data.valueNoun}s`, log: true, lower: -0.3, upper: largest([2, ...ys]) + 0.5}
        : scoreAxis(`Score on component ${up + 1}`, ys));
    const most = Math.max(1, largest(groups.map(group => group.size)));
    const scale = groups.length > 500 ? 0.6 : 1;
    groups.forEach((group, i) =>
      plot.mark("member", SHAPES.dot, xs[i], ys[i], scale * (2.5 + 4.5 * Math.sqrt(group.size / most))));
    const ring = [this.scores[across], single ? ys[groups.indexOf(chosen)] ?? 0 : this.scores[up]];
    plot.mark("chosen", SHAPES.dot, ring[0], ring[1], 8);
    plot.label(chosen ? shortened(chosen.name, 24) : "", ring[0], ring[1]);
    const nearest = (x, y) => {
      const distances = xs.map((unused, i) => Math.hypot(plot.px(xs[i]) - x, plot.py(ys[i]) - y));
      return groups[distances.indexOf(Math.min(PICKING_DISTANCE, ...distances))];
    };
    const size = group => formatCount(group.size, this.data.valueNoun);
    plot.explainPointer((x, y) => [nearest(x, y)].filter(Boolean).flatMap(group => [group.name, size(group)]));
    plot.svg.addEventListener("click", event => {
      const [x, y] = plot.pointer(event);
      if (nearest(x, y)) {
        this.choose(nearest(x, y));
      }
    });
    byId("chosen").textContent = `The ring marks ${chosen ? `${chosen.name}, with ${size(chosen)}`
      : "the sliders' scores"}.`;
  }
}

startPage(data => {
  const page = new FamilyPage(data);
  return () => page.draw();
});
