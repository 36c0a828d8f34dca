// Where the groups lie along two components: the frame that the scores and the shrinkage picture share.

const CONTOUR_SHARES = [0.5, 0.9, 0.99];
const CONTOUR_LABEL = "50%, 90% and 99% of the population";
/** The same shares of a single normal variable lie within so many standard deviations. */
const CONTOUR_REACHES = [0.674, 1.645, 2.576];

/** An axis in standard deviations that holds the contours and the positions. */
function scoreAxis(title, positions) {
  const lower = Math.min(-3.1, -largest(positions.map(position => -position)));
  const upper = Math.max(3.1, largest(positions));
  return {title, lower: lower - 0.06 * (upper - lower), upper: upper + 0.06 * (upper - lower)};
}

/** The contours of a normal population with unit variances. */
function drawContours(plot, correlation) {
  const angles = sequence(97, i => 2 * Math.PI * i / 96);
  for (const share of CONTOUR_SHARES) {
    const radius = Math.sqrt(-2 * Math.log(1 - share));
    plot.line("contour", angles.map(angle => radius * Math.cos(angle)),
      angles.map(angle => radius * Math.cos(angle - Math.acos(clamp(correlation, -1, 1)))));
  }
}

/** The contours of a family with one component. */
function drawContourStrips(plot) {
  const {lower, upper} = plot.y;
  CONTOUR_REACHES.forEach(reach => plot.area("contour", [-reach, reach], [lower, lower], [upper, upper]));
}
