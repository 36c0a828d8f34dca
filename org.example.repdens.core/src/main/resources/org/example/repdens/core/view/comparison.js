// Two to five groups laid over each other, with the chance that one's result is higher than the next one's.

/**
 * The shares of all pairs in which the first value is higher, and in which the two are equal. The core's values for one
 * group are all as likely, and tell nothing of another group's.
 */
function pairShares(first, second) {
  const share = holds => sum(first.map(one => second.filter(other => holds(one, other)).length))
    / (first.length * second.length);
  const [higher, equal] = [share((one, other) => one > other), share((one, other) => one === other)];
  // Two groups with the same data have the same values, and those meet once each without any true tie.
  return equal <= 1 / first.length ? {higher: higher + equal / 2, equal: 0} : {higher, equal};
}

/** So few values cannot tell a certainty. */
function roughChance(share) {
  return share < 0.01 ? "under 1%" : share > 0.99 ? "over 99%" : `${Math.round(100 * share)}%`;
}

class Comparison {
  /** The answers are the core's for the rows. */
  constructor(groups, column, rows, answers) {
    this.groups = groups;
    this.column = column;
    this.members = rows.map((row, i) => ({row, name: groups.names[row], style: `group${i}`,
      answer: answers[i]}));
    const estimate = ({row}) => column.of(row)[0];
    const total = ({answer}) => sum(answer.possible[groups.result] ?? []);
    this.falling = [...this.members].sort((one, other) => estimate(other) - estimate(one) || total(other) - total(one));
  }

  /** A density leaves out the piles, so with those the shares are the fairer picture. */
  hasPiles() {
    return this.members.some(({answer}) => answer.piles);
  }

  sentences() {
    const {groups, falling, column: {heading: {label}}} = this;
    const possible = falling.map(({answer}) => answer.possible[groups.result] ?? []);
    if (possible.some(values => values.length === 0 || values.includes(null))) {
      return [`How likely one is to be higher cannot be said, because ${groups.data.whyNoChance}.`];
    }
    return falling.slice(1).map((lower, i) => {
      const {higher, equal} = pairShares(possible[i], possible[i + 1]);
      return `${falling[i].name}'s ${label} is higher than ${lower.name}'s with a chance of ${roughChance(higher)}`
        + (equal === 0 ? "." : `, and the same with ${roughChance(equal)}.`);
    });
  }

  /** The groups' own charts lie on one scale, so their estimates only need axes that hold them all. */
  chart(asShares) {
    const charts = this.members.map(({answer}) => asShares ? answer.shares : answer.density);
    const layers = charts.map((chart, i) => ({...chart.layers.find(layer => layer.style === "estimate"),
      style: this.members[i].style, label: shortened(this.members[i].name, 30), text: this.members[i].name}));
    const windows = this.members.map(({answer}) => answer.shares.x);
    const x = {...windows[0], lower: Math.min(...windows.map(({lower}) => lower)),
      upper: Math.max(...windows.map(({upper}) => upper))};
    const piles = this.members.filter(({answer}) => answer.piles).map(({name, answer}) => `${name}: ${answer.piles}.`);
    if (asShares) {
      return {title: "The groups' shares", x, y: charts[0].y, layers, notes: piles};
    }
    const peak = largest(layers.map(unpackLayer).flatMap(({xs, ys}) =>
      ys.filter((height, i) => xs[i] > x.lower && xs[i] < x.upper)));
    const joined = layers.flatMap(layer => layer.mark === "dot" ? [{...layer, label: "", readings: [0, 1]},
      {...layer, mark: "line"}] : [layer]);
    const {title, inPercent, note} = this.groups.data.heights;
    const ticks = roundNumbers(0, peak * 1.05, 4, false)
      .map(at => ({at, text: inPercent ? `${formatNumber(100 * at)}%` : formatNumber(at)}));
    return {title: "The groups' distributions", x, layers: joined,
      y: {title, lower: 0, upper: 1.05 * peak, ticks, roundFrom: Infinity},
      notes: [note, ...piles.length === 0 ? [] : ["The curves leave out these values.", ...piles]]};
  }

  /** The groups' own figures side by side, without the notes that hold for one of them only. */
  figures() {
    const title = ({cells}) => cells[0].split("\n")[0];
    const titles = new Set(this.members.flatMap(({answer}) => answer.figures.rows.map(title)));
    return {headings: ["", ...this.members.map(({name, row}) => `${name}\n${this.groups.size(row)}`)],
      rows: [...titles].map(each => ({cells: [each, ...this.members.map(({answer}) =>
        answer.figures.rows.find(row => title(row) === each)?.cells[1] ?? "")]}))};
  }

  warnings() {
    return this.members.filter(({row}) => this.groups.status(row).attention)
      .map(({name, row}) => `${name} needs attention: ${this.groups.status(row).text}.`).join(" ");
  }

  note() {
    return this.column.hasLimits ? `Lines, and the small figures below, are ${this.groups.data.interval}s. They and `
      + "the chances are about the groups' true results, not about their next values." : "";
  }

  drawIntervals(host) {
    this.column.draw(host, this.falling.map(({row}) => row), i => this.falling[i].style);
  }

  draw(asShares) {
    fillList(byId("chances"), this.sentences());
    showChart("overlay", this.chart(asShares), heightOfMainPlot(byId("overlay")));
    this.drawIntervals(byId("intervals"));
    byId("intervals-note").textContent = this.note();
    byId("compared-status").textContent = this.warnings();
    showFigures(byId("compared-figures"), this.figures());
  }

  addTo(picture, asShares) {
    picture.heading(this.groups.data.title);
    picture.paragraph([...this.sentences(), this.warnings()].join(" "));
    picture.chart(this.chart(asShares), 340, false);
    picture.plot(host => this.drawIntervals(host));
    picture.paragraph(this.note());
    picture.table(this.figures());
    return this.members.map(({name}) => name).join(", ");
  }
}
