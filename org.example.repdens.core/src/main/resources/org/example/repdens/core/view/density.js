// A family and its members on the working scale, computed as the core's Density does.

/** How far a picture follows a tail: see the core's Window. */
const LARGEST_TAIL = 0.02;
const VISIBLE_HEIGHT = 0.01;

class Family {
  constructor({scale, points, mean, components, scores}) {
    this.log = scale === "log";
    this.points = points;
    this.mean = mean;
    this.components = components;
    this.scores = scores;
    this.last = points.length - 1;
    this.lower = points[0];
    this.upper = points[this.last];
    this.weights = points.map((unused, i) => (points[Math.min(this.last, i + 1)] - points[Math.max(0, i - 1)]) / 2);
    this.population = new Density(this, []);
  }

  toUser(working) {
    return this.log ? Math.exp(working) : working;
  }

  /** A position on the working scale, as text in the user's unit. */
  format(working) {
    return this.population.format(this.toUser(working));
  }

  cell(x) {
    return clamp(firstIndex(this.points.length, i => this.points[i] > x) - 1, 0, this.last - 1);
  }

  interpolate(values, x) {
    const cell = this.cell(x);
    const fraction = clamp((x - this.points[cell]) / (this.points[cell + 1] - this.points[cell]), 0, 1);
    return values[cell] + fraction * (values[cell + 1] - values[cell]);
  }

  /** The standard deviation of the groups' scores on a component. */
  spread(component) {
    return Math.sqrt(this.components[component].eigenvalue);
  }

  valueAxis(column, {lower, upper}) {
    return {title: this.log ? `${column} (log scale)` : column, lower, upper, log: this.log};
  }

  densityAxis(lower, upper) {
    return {title: this.log ? "Density of the logarithm" : "Density", lower, upper};
  }

  /** A window, stretched if need be to the middle 80% of a density. */
  widened({lower, upper}, density) {
    return {lower: Math.min(lower, density.quantile(0.1)), upper: Math.max(upper, density.quantile(0.9))};
  }

  /** The values at the points that it takes to draw a window. */
  within({lower, upper}, values) {
    return values.slice(this.cell(lower), this.cell(upper) + 2);
  }
}

class Density {
  constructor(family, theta) {
    this.family = family;
    this.theta = theta;
    const logs = family.mean.slice();
    theta.forEach((parameter, k) => family.components[k].values.forEach((value, i) => {
      logs[i] += parameter * value;
    }));
    const top = largest(logs);
    const unscaled = logs.map(log => Math.exp(log - top));
    const total = dot(unscaled, family.weights);
    this.logPartition = top + Math.log(total);
    this.heights = unscaled.map(height => height / total);
    this.masses = this.heights.map((height, i) => height * family.weights[i]);
    [this.below, this.above] = tailSums(family, this.heights);
  }

  /** The position with this share of the mass below it. */
  quantile(probability) {
    if (probability > 0.5) {
      return this.upperQuantile(1 - probability);
    }
    const from = clamp(firstIndex(this.below.length, i => this.below[i] >= probability) - 1, 0, this.family.last - 1);
    return this.advance(from, from + 1, probability - this.below[from]);
  }

  /** The position with this share of the mass above it. */
  upperQuantile(probability) {
    const from = clamp(firstIndex(this.above.length, i => this.above[i] < probability), 1, this.family.last);
    return this.advance(from, from - 1, probability - this.above[from]);
  }

  advance(from, to, mass) {
    const width = this.family.points[to] - this.family.points[from];
    const start = this.heights[from] * Math.abs(width);
    const slope = this.heights[to] * Math.abs(width) - start;
    const fraction = 2 * mass / (start + Math.sqrt(Math.max(0, start * start + 2 * slope * mass)));
    return this.family.points[from] + width * (mass > 0 ? Math.min(1, fraction) : 0);
  }

  /** In the user's unit. */
  average() {
    return dot(this.masses, this.family.points.map(x => this.family.toUser(x)));
  }

  /** The mean of a component's function: a moment coordinate. */
  expectation(component) {
    return dot(this.masses, this.family.components[component].values);
  }

  /** Whether the end of the range, not the data, decides a return level. */
  isLimitedByRange(period) {
    const rest = this.family.upper - this.upperQuantile(1 / period);
    return rest <= 0 || this.heights[this.family.last] * rest > 0.5 / period;
  }

  /** The two ends of the stretch that is worth drawing. */
  bulk() {
    const least = VISIBLE_HEIGHT * largest(this.heights);
    const visible = this.family.points.filter((unused, i) => this.heights[i] >= least);
    return [Math.min(visible[0], this.quantile(LARGEST_TAIL)),
      Math.max(visible[visible.length - 1], this.upperQuantile(LARGEST_TAIL))];
  }

  /** A value in the user's unit, with the decimals that this density's width calls for. */
  format(value) {
    const width = this.family.toUser(this.quantile(0.9)) - this.family.toUser(this.quantile(0.1));
    return formatWithin(value, this.family.log ? Math.min(width, 10 * value) : width);
  }

  describeAt(x) {
    return `${formatShare(this.family.interpolate(this.above, x))} above`;
  }
}

/** A function's integrals from the lower end up to each point, and from each point to the upper end. */
function tailSums({points, last}, values) {
  const cell = i => (points[i + 1] - points[i]) * (values[i] + values[i + 1]) / 2;
  const below = points.map(() => 0);
  const above = points.map(() => 0);
  for (let i = 0; i < last; i++) {
    below[i + 1] = below[i] + cell(i);
    above[last - i - 1] = above[last - i] + cell(last - i - 1);
  }
  return [below, above];
}
