// A group's own kernel density estimate, computed as the core's Kde and Bandwidth do.

const BINS_PER_UNIT = 200;
const FARTHEST_PAIR = 20;
const MOST_WIDENINGS = 99;

/** The standard normal's mass from zero to z. */
function normalMass(z) {
  let term = z;
  let series = z;
  for (let n = 3; z < 9 && term > 1e-17 * series; n += 2) {
    term *= z * z / n;
    series += term;
  }
  return z < 9 ? series * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) : 0.5;
}

/** The standard deviation and the interquartile range. */
function spreads({values, counts, size}) {
  const mean = values[0] + dot(counts, values.map(value => value - values[0])) / size;
  let passed = 0;
  const ranks = counts.map(count => passed += count);
  const ordered = rank => values[Math.min(values.length - 1, firstIndex(ranks.length, i => ranks[i] > rank + 0.5))];
  const quantile = probability => {
    const position = (size - 1) * probability;
    const below = ordered(Math.floor(position));
    return below + position % 1 * (ordered(Math.ceil(position)) - below);
  };
  return [Math.sqrt(dot(counts, values.map(value => (value - mean) ** 2)) / (size - 1)),
    quantile(0.75) - quantile(0.25)];
}

/** Sheather and Jones's bandwidth as a multiple of the unit; NaN where it has no solution. */
function sheatherJones({values, counts, size}, unit) {
  const pairs = new Float64Array(FARTHEST_PAIR * BINS_PER_UNIT + 2);
  values.forEach((value, i) => {
    pairs[0] += counts[i] ** 2;
    for (let j = i + 1; j < values.length && values[j] - value < FARTHEST_PAIR * unit; j++) {
      const position = (values[j] - value) / unit * BINS_PER_UNIT;
      const bin = Math.floor(position);
      pairs[bin] += 2 * counts[i] * counts[j] * (bin + 1 - position);
      pairs[bin + 1] += 2 * counts[i] * counts[j] * (position - bin);
    }
  });
  const functional = (order, pilot) => pairs.reduce((total, weight, bin) => {
    const square = (bin / (BINS_PER_UNIT * pilot)) ** 2;
    const hermite = order === 4 ? (square - 6) * square + 3 : ((square - 15) * square + 45) * square - 15;
    return weight > 0 && square < 81 ? total + weight * hermite * Math.exp(-square / 2) : total;
  }, 0) / (size * (size - 1) * pilot ** (order + 1) * Math.sqrt(2 * Math.PI));
  const ratio = functional(4, 1.24 * size ** (-1 / 7)) / -functional(6, 1.23 * size ** (-1 / 9));
  const equation = h =>
    (2 * Math.sqrt(Math.PI) * size * functional(4, 1.357 * ratio ** (1 / 7) * h ** (5 / 7))) ** -0.2 - h;
  let upper = 1.144 * size ** -0.2;
  let lower = upper / 10;
  for (let widening = 0; widening <= MOST_WIDENINGS && ratio > 0; widening++) {
    if (equation(lower) * equation(upper) <= 0) {
      return bisect(equation, lower, upper);
    }
    [lower, upper] = widening % 2 === 0 ? [lower, upper * 1.2] : [lower / 1.2, upper];
  }
  return NaN;
}

function bisect(equation, from, to) {
  const sign = Math.sign(equation(from));
  const steps = 2 ** 24;
  return from + (to - from) * firstIndex(steps, i => Math.sign(equation(from + (to - from) * i / steps)) !== sign)
    / steps;
}

function bandwidth(family, sample) {
  const [deviation, quartiles] = spreads(sample);
  const unit = Math.min(deviation, quartiles / 1.349);
  // The few quantiles of a thinned group would pass for ties.
  const solved = unit > 0 && !sample.thinned ? unit * sheatherJones(sample, unit) : NaN;
  const silverman = 0.9 * (Math.min(deviation, quartiles / 1.34) || deviation)
    * (sample.thinned ? sample.values.length : sample.size) ** -0.2;
  return Math.max(solved || silverman, (family.upper - family.lower) / family.last / 2);
}

/** At the family's points; null if the values do not differ. */
function kernelDensity(family, sample) {
  const {values, counts} = sample;
  if (values[0] === values[values.length - 1]) {
    return null;
  }
  const width = bandwidth(family, sample);
  const heights = family.points.map(x =>
    counts.reduce((total, count, j) => total + count * Math.exp(-(((x - values[j]) / width) ** 2) / 2), 0)
      / (normalMass((x - family.lower) / width) + normalMass((family.upper - x) / width)));
  const total = dot(heights, family.weights);
  return total > 0 ? heights.map(height => height / total) : null;
}
