// The paper's shrinkage picture: from a group's MLE to its MAP or BLUP, over the population's contours.

/** A far MLE is drawn on the way there, so many standard deviations out, to keep the contours readable. */
const FARTHEST_SCORE = 8;
/** With one component, the training groups lie in a line at this height. */
const CROWD_LINE = -0.8;

/** MAP shrinks the natural parameters and BLUP the moment coordinates. Both are given in standard deviations. */
function shrinkage(data, family, {sample, estimate}) {
  const used = estimate.theta.length;
  const pair = valueAt => [0, 1].map(k => k < used ? valueAt(k) : 0);
  if (data.method === "BLUP") {
    const {mean, covariance: [first, both, second]} = data.moments[used - 1];
    const standardMoments = moment => pair(k => (moment(k) - mean[k]) / Math.sqrt([first, second][k]));
    return {from: standardMoments(k => sample.statistic[k]), to: standardMoments(k => estimate.expectation(k)),
      crowd: [], correlation: both / Math.sqrt(first * second), noun: "Moment of component", target: "BLUP"};
  }
  const standard = theta => pair(k => theta[k] / Math.sqrt(family.components[k].priorVariance));
  const [from, to] = data.method === "MLE" ? [estimate, posteriorMode(family, sample, used)]
    : [leadingMaximumLikelihood(family, sample, estimate), estimate];
  return {from: standard(from.theta), to: standard(to.theta), correlation: 0, noun: "Score on component", target: "MAP",
    crowd: family.scores.map(group => standard(group.scores))};
}

function drawArrow(plot, from, to) {
  const [x, y] = [plot.px(to[0]), plot.py(to[1])];
  const length = Math.hypot(x - plot.px(from[0]), y - plot.py(from[1]));
  const angle = Math.atan2(y - plot.py(from[1]), x - plot.px(from[0]));
  const back = (distance, turn) => `${x - distance * Math.cos(angle + turn)},${y - distance * Math.sin(angle + turn)}`;
  if (length > 24) {
    plot.path("pull", `M${back(length - 8, 0)}L${back(8, 0)}M${back(16, 0.25)}L${back(8, 0)}L${back(16, -0.25)}`);
  }
}

function drawShrinkage(data, family, group) {
  const {from, to, crowd, correlation, noun, target} = shrinkage(data, family, group);
  const share = Math.min(1, FARTHEST_SCORE / Math.max(Math.abs(from[0] - to[0]), Math.abs(from[1] - to[1])));
  const start = from.map((value, k) => to[k] + share * (value - to[k]));
  const axis = k => scoreAxis(`${noun} ${k + 1}`, [start[k], to[k]]);
  const used = group.estimate.theta.length;
  const single = used === 1;
  const plot = new Plot(byId("shrinkage"), `How far ${group.name} is drawn towards the population`, 300, axis(0),
    single ? {title: "", lower: -1, upper: 1, ticks: []} : axis(1));
  if (single) {
    drawContourStrips(plot);
  } else {
    drawContours(plot, correlation);
  }
  plot.path("crowd", crowd.map(([x, y]) => SHAPES.dot(plot.px(x), plot.py(single ? CROWD_LINE : y), 1.8)).join(""));
  drawArrow(plot, start, to);
  plot.mark("rival", SHAPES.triangle, start[0], start[1]);
  plot.mark("family", SHAPES.dot, to[0], to[1], 4.5);
  fillLegend(byId("shrinkage-legend"), [["Own values alone (MLE)", "rival", SHAPES.triangle],
    [data.method === "MLE" ? "Where MAP would be" : `Estimate (${target})`, "family", SHAPES.dot],
    crowd.length > 0 && ["Training groups", "crowd", (x, y) => SHAPES.dot(x, y, 2)],
    [CONTOUR_LABEL, "contour", SHAPES.patch]]);
  byId("shrinkage-note").textContent = ["Axes are in the population's standard deviations.",
    used > 2 && `The estimate uses ${used} components; these are the first two.`,
    single && family.components.length > 1 && "The estimate uses only the first component.",
    share < 1 && "The MLE lies further out than it is drawn.",
  ].filter(Boolean).join(" ");
}
