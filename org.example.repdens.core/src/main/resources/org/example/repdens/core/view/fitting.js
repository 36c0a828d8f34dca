// Newton's method for the fits that the page needs beyond the core's estimate.

const MOST_NEWTON_STEPS = 200;
const MOST_HALVINGS = 60;

/** The lower triangle L with L L' = matrix. */
function cholesky(matrix) {
  const factor = matrix.map(() => []);
  matrix.forEach((row, k) => {
    for (let j = 0; j <= k; j++) {
      const rest = row[j] - dot(factor[k], factor[j]);
      factor[k][j] = j < k ? rest / factor[j][j] : Math.sqrt(Math.max(rest, 1e-14 * row[k]));
    }
  });
  return factor;
}

/** The x with L x = right. */
function solveLower(factor, right) {
  const solution = [];
  right.forEach((value, k) => solution.push((value - dot(solution, factor[k])) / factor[k][k]));
  return solution;
}

/** The covariances of the components' functions under a density, with a ridge on the diagonal. Lower triangle. */
function curvature(density, components, ridge) {
  const centred = components.map(k => {
    const centre = density.expectation(k);
    return density.family.components[k].values.map((value, i) => (value - centre) * Math.sqrt(density.masses[i]));
  });
  return centred.map((row, k) => sequence(k + 1, j => dot(row, centred[j]) + (j === k ? ridge[components[k]] : 0)));
}

/**
 * Maximises θ'statistic − B(θ) − Σ ridge θ² / 2 over the first parameters, each within its [lower, upper]
 * limits. The others stay as they start.
 */
function maximize(family, statistic, start, ridge, limits) {
  const objective = ({theta, logPartition}) =>
    dot(theta, statistic) - logPartition - sum(limits.map((unused, k) => ridge[k] * theta[k] ** 2)) / 2;
  let current = new Density(family, start);
  for (let steps = 0; steps < MOST_NEWTON_STEPS; steps++) {
    const theta = current.theta;
    const slopes = limits.map((unused, k) => statistic[k] - current.expectation(k) - ridge[k] * theta[k]);
    const free = sequence(limits.length, k => k).filter(k => theta[k] !== limits[k][slopes[k] > 0 ? 1 : 0]);
    const factor = cholesky(curvature(current, free, ridge));
    const step = solveLower(factor, free.map(k => slopes[k]));
    if (!(dot(step, step) > 1e-15)) {
      break;
    }
    for (let k = step.length - 1; k >= 0; k--) {
      step[k] = (step[k] - sum(step.map((value, j) => j > k ? factor[j][k] * value : 0))) / factor[k][k];
    }
    const moved = share => new Density(family, theta.map((value, k) =>
      free.includes(k) ? clamp(value + share * step[free.indexOf(k)], limits[k][0], limits[k][1]) : value));
    let next = moved(1);
    for (let halvings = 1; !(objective(next) > objective(current)); halvings++) {
      if (halvings > MOST_HALVINGS) {
        return current;
      }
      next = moved(0.5 ** halvings);
    }
    current = next;
  }
  return current;
}

function priorRidge(family, size) {
  return family.components.map(component => 1 / (size * component.priorVariance));
}

/** MAP on the first so many components. */
function posteriorMode(family, {statistic, size}, count) {
  return maximize(family, statistic, sequence(count, () => 0), priorRidge(family, size),
    sequence(count, () => [-Infinity, Infinity]));
}

/** The first two parameters by maximum likelihood, any others staying as in the estimate. */
function leadingMaximumLikelihood(family, {statistic}, estimate) {
  const leading = family.components.slice(0, Math.min(2, estimate.theta.length));
  const limits = leading.map(component => [component.lowerLimit, component.upperLimit]);
  const start = estimate.theta.map((value, k) => k < limits.length ? clamp(value, limits[k][0], limits[k][1]) : value);
  return maximize(family, statistic, start, priorRidge(family, 1e9), limits);
}
