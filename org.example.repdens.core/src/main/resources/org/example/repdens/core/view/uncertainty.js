// A group's band and intervals, computed as the core's Posterior and Uncertainty do. A test holds the two together.

class Uncertainty {
  /** The intervals reach so many standard deviations to either side. */
  constructor(estimate, mode, size, deviations) {
    const family = mode.family;
    this.estimate = estimate;
    this.mode = mode;
    const factor = cholesky(curvature(mode, family.components.map((unused, k) => k), priorRidge(family, size)));
    const centres = family.components.map((unused, k) => mode.expectation(k));
    // At each point, how the log density changes along the posterior's independent directions.
    const changes = family.points.map((unused, i) =>
      solveLower(factor, family.components.map((component, k) => component.values[i] - centres[k])));
    const tails = centres.map((unused, k) => tailSums(family, changes.map((change, i) => change[k] * mode.heights[i])));
    const reach = change => deviations * Math.hypot(...change) / Math.sqrt(size);
    this.logDensityReach = changes.map(reach);
    this.logOddsReach = changes.map((change, i) => i === 0 || i === family.last ? reach(change)
      : reach(tails.map(([below, above]) => mode.below[i] < 0.5 ? below[i] : above[i]))
        / (mode.below[i] * mode.above[i]));
  }

  /** The lower and the upper curve. */
  band() {
    const {heights, family} = this.mode;
    const fitted = this.estimate.heights;
    const factors = this.logDensityReach.map(Math.exp);
    return [heights.map((height, i) => Math.min(fitted[i], height / factors[i])),
      heights.map((height, i) =>
        Math.max(fitted[i], height > 0 ? Math.min(1 / family.weights[i], height * factors[i]) : 0))];
  }

  /** The two ends of the interval for the quantile with these log odds. */
  interval(logOdds) {
    const centre = quantileAtLogOdds(this.mode, logOdds);
    const cell = this.mode.family.cell(centre);
    const all = [this.limit(cell, -1, logOdds), this.limit(cell + 1, 1, logOdds), centre,
      quantileAtLogOdds(this.estimate, logOdds)];
    return [Math.min(...all), Math.max(...all)];
  }

  limit(start, direction, logOdds) {
    const reach = this.logOddsReach;
    const excess = i => direction * (Math.log(this.mode.below[i] / this.mode.above[i]) - logOdds) - reach[i];
    let outer = start;
    while (excess(outer) < 0) {
      outer += direction;
    }
    const inner = outer - direction;
    const fraction = excess(inner) / (excess(inner) - excess(outer));
    const shift = reach[inner] + (fraction > 0 && fraction <= 1 ? fraction * (reach[outer] - reach[inner]) : 0);
    return quantileAtLogOdds(this.mode, logOdds + direction * shift);
  }
}

function quantileAtLogOdds(density, logOdds) {
  const tail = 1 / (1 + Math.exp(Math.abs(logOdds)));
  return logOdds < 0 ? density.quantile(tail) : density.upperQuantile(tail);
}
