// The training groups as dots, which can be picked.

const SCORES_HEIGHT = 340;
/** A pointer picks the nearest group within so many pixels. */
const PICKING_DISTANCE = 14;

/** An axis in standard deviations that holds the positions. */
function scoreAxis(title, positions) {
  const lower = Math.min(-3.1, -largest(positions.map(position => -position)));
  const upper = Math.max(3.1, largest(positions));
  return {title, lower: lower - 0.06 * (upper - lower), upper: upper + 0.06 * (upper - lower)};
}

/** A dot is {group, x, y, style}; `choose` takes the group that is clicked. */
function drawGroups(plot, dots, valueNoun, choose) {
  const most = Math.max(1, largest(dots.map(({group}) => group.size)));
  const scale = dots.length > 500 ? 0.7 : 1;
  dots.forEach(({group, x, y, style}) =>
    plot.mark(style, SHAPES.dot, x, y, scale * (2.5 + 4.5 * Math.sqrt(group.size / most))));
  const nearest = (left, top) => {
    const distances = dots.map(({x, y}) => Math.hypot(plot.px(x) - left, plot.py(y) - top));
    return dots[distances.indexOf(Math.min(PICKING_DISTANCE, ...distances))]?.group;
  };
  plot.explainPointer((x, y) =>
    [nearest(x, y)].filter(Boolean).flatMap(group => [group.name, formatCount(group.size, valueNoun)]));
  plot.svg.addEventListener("click", event => {
    const [x, y] = plot.pointer(event);
    if (nearest(x, y)) {
      choose(nearest(x, y));
    }
  });
}

/** The ring marks the scores, which are the chosen group's if there is one. */
function drawScores(data, scores, chosen, choose) {
  const [across, up] = ["across", "up"].map(id => Number(byId(id).value));
  const single = data.components.length === 1;
  const height = group => single ? Math.log(Math.max(1, group.size)) : group.scores[up];
  const dots = data.scores.map(group => ({group, x: group.scores[across], y: height(group), style: "member"}));
  const ys = dots.map(({y}) => y);
  const title = k => `Score: ${data.components[k].name.toLowerCase()}`;
  const plot = new Plot(byId("scores"), "Scores of the training groups", SCORES_HEIGHT,
    scoreAxis(title(across), dots.map(({x}) => x)),
    single ? {title: `Number of ${data.valueNoun}s`, log: true, lower: -0.3, upper: largest([2, ...ys]) + 0.5}
      : scoreAxis(title(up), ys));
  drawGroups(plot, dots, data.valueNoun, choose);
  const y = height(chosen ?? {size: 1, scores});
  plot.mark("chosen", SHAPES.dot, scores[across], y, 8);
  plot.label(chosen ? shortened(chosen.name, 24) : "", scores[across], y);
  byId("chosen").textContent = `The ring marks ${chosen
    ? `${chosen.name}, with ${formatCount(chosen.size, data.valueNoun)}` : "the sliders' scores"}.`;
}
