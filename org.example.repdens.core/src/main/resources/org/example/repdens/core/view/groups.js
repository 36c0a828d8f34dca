// The rows of the fitted groups and their results, as the core's GroupRows has written them.

const MOST_COMPARED = 5;

function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** What the three parts of the page share. */
class Groups {
  constructor(data) {
    this.data = data;
    this.rows = data.rows;
    this.names = data.rows.names;
    const unfitted = new Set(data.rows.unfitted);
    let fitted = 0;
    /** Each row's place among the groups with an estimate, or −1. */
    this.places = this.names.map((name, row) => unfitted.has(row) ? -1 : fitted++);
    /** The number of the chosen result. */
    this.result = data.rows.firstShown;
    /** The rows that are ticked, in the order of ticking. */
    this.compared = [];
  }

  status(row) {
    return this.rows.statuses[this.rows.statusOf[row]];
  }

  size(row) {
    return formatCount(this.rows.sizes[row], "value");
  }

  request(row) {
    return `group ${this.places[row]}`;
  }

  holds(request) {
    return this.data.canAsk || request in this.data.answers;
  }

  hasCurves(row) {
    return this.places[row] >= 0 && this.holds(this.request(row));
  }

  whyNoCurves(row) {
    return this.places[row] < 0 ? "it has no estimate" : "this file has no curves for it";
  }

  /** Ticks a row or takes its tick away. Gives the reason if it cannot be ticked. */
  setCompared(row, wanted) {
    const others = this.compared.filter(each => each !== row);
    if (wanted && !this.hasCurves(row)) {
      return `${this.names[row]} cannot be compared, because ${this.whyNoCurves(row)}.`;
    }
    if (wanted && others.length >= MOST_COMPARED) {
      return `At most ${MOST_COMPARED} groups can be compared. Take one away first.`;
    }
    this.compared = wanted ? [...others, row] : others;
    return "";
  }

  fillResults(select) {
    select.append(...this.rows.results.map(({label}, i) => element("option", {value: i}, capitalised(label)))
      .filter((option, i) => this.holds(`result ${i}`)));
  }
}

/** One result's numbers for all rows. */
class ResultColumn {
  constructor(groups, result, numbers) {
    this.groups = groups;
    this.heading = groups.rows.results[result];
    this.numbers = numbers;
    this.title = capitalised(this.heading.label) + (this.heading.isRank ? " (1 is highest)" : "");
    this.hasLimits = numbers.lowers.length > 0;
    /** Chances are drawn and typed in percent. */
    this.factor = this.heading.isChance ? 100 : 1;
  }

  format(value) {
    const {decimals, digits} = this.numbers;
    return value === null ? "" : this.heading.isChance ? formatChance(value)
      : decimals === null ? formatNumber(value, digits) : formatFixed(value, decimals);
  }

  /** The estimate and its limits; null for what the row lacks. */
  of(row) {
    const {estimates, lowers, uppers} = this.numbers;
    return [estimates[row], lowers[row] ?? null, uppers[row] ?? null];
  }

  /** The estimate, and the interval on a second line. */
  text(row) {
    const [estimate, lower, upper] = this.of(row).map(value => this.format(value));
    return estimate + (lower ? `\n${lower} to ${upper}` : "");
  }

  position(value) {
    return this.numbers.log ? Math.log(value) : this.factor * value;
  }

  /** Holds the rows' estimates, and their intervals as far as those do not dwarf them. */
  axis(rows, reach) {
    const span = values => {
      const known = rows.map(row => values[row] ?? null).filter(value => value !== null)
        .map(value => this.position(value));
      return [-largest(known.map(position => -position)), largest(known)];
    };
    const [least, most] = span(this.numbers.estimates);
    const room = most > least ? reach * (most - least) : Infinity;
    const lower = clamp(span(this.numbers.lowers)[0], least - room, least);
    const upper = clamp(span(this.numbers.uppers)[1], most, most + room);
    const margin = 0.03 * (upper - lower) || 0.5;
    return least > most ? {title: "", lower: 0, upper: 1} : {log: this.numbers.log, lower: lower - margin,
      upper: upper + margin,
      title: this.title + (this.heading.isChance ? " (%)" : this.numbers.log ? " (log scale)" : "")};
  }

  /** Draws some rows' estimates and intervals; `styleOf` gives the look of each by its place. */
  draw(host, rows, styleOf) {
    const names = rows.map((row, i) => ({at: -i, text: shortened(this.groups.names[row], 22)}));
    const plot = new Plot(host, this.title, 56 + 24 * rows.length, this.axis(rows, Infinity),
      {title: "", lower: 0.4 - rows.length, upper: 0.6, ticks: names, roundFrom: 1});
    rows.forEach((row, i) => {
      const [estimate, lower, upper] = this.of(row);
      if (lower !== null) {
        plot.path(`${styleOf(i)} unbroken`,
          `M${plot.trace([this.position(lower), this.position(upper)], [-i, -i]).join("L")}`);
      }
      if (estimate !== null) {
        plot.mark(`${styleOf(i)} solid`, SHAPES.dot, this.position(estimate), -i, 4.5);
      }
    });
  }
}
