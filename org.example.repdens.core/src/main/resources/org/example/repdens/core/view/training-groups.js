// The training groups as dots, which can be picked.

const SCORES_HEIGHT = 340;
/** A pointer picks the nearest group within so many pixels. */
const PICKING_DISTANCE = 14;

/** What the map's colours stand for, from blue to red. */
const MAP_SCALE = ["below −1.5", "−1.5 to −1", "−1 to −0.5", "−0.5 to 0", "0 to 0.5", "0.5 to 1", "1 to 1.5",
  "1.5 and above"];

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

function hasPlace({place}) {
  return place.length === 2 && !place.includes(null);
}

function ring(plot, name, x, y) {
  plot.mark("chosen", SHAPES.dot, x, y, 8);
  plot.label(shortened(name, 24), x, y);
}

/** The colours are those of the modes, by the score on one component. */
function drawMap(data, chosen, choose) {
  const component = Number(byId("across").value);
  const dots = data.scores.filter(hasPlace).map(group => ({group, x: group.place[0], y: group.place[1],
    style: `solid step${clamp(Math.floor(2 * group.scores[component]) + 4, 0, 7)}`}));
  const [x, y] = data.coordinates.map((title, k) => {
    const [lower, upper] = [-1, 1].map(side => side * largest(dots.map(({group}) => side * group.place[k])));
    const margin = 0.04 * (upper - lower) || 1;
    return {title, lower: lower - margin, upper: upper + margin};
  });
  const axes = mapAxes(byId("scores"), inWindow(SCORES_HEIGHT), {x, y});
  const plot = new Plot(byId("scores"), "Map of the training groups", inWindow(SCORES_HEIGHT), axes.x, axes.y);
  drawGroups(plot, dots, data.valueNoun, choose);
  if (chosen && hasPlace(chosen)) {
    ring(plot, chosen.name, chosen.place[0], chosen.place[1]);
  }
}

function drawScores(data, scores, chosen, choose) {
  const [across, up] = ["across", "up"].map(id => Number(byId(id).value));
  const single = data.components.length === 1;
  const height = group => single ? Math.log(Math.max(1, group.size)) : group.scores[up];
  const dots = data.scores.map(group => ({group, x: group.scores[across], y: height(group), style: "member"}));
  const ys = dots.map(({y}) => y);
  const title = k => `Score: ${data.components[k].name.toLowerCase()}`;
  const plot = new Plot(byId("scores"), "Scores of the training groups", inWindow(SCORES_HEIGHT),
    scoreAxis(title(across), dots.map(({x}) => x)),
    single ? {title: `Number of ${data.valueNoun}s`, log: true, lower: -0.3, upper: largest([2, ...ys]) + 0.5}
      : scoreAxis(title(up), ys));
  drawGroups(plot, dots, data.valueNoun, choose);
  ring(plot, chosen?.name ?? "", scores[across], height(chosen ?? {size: 1, scores}));
}

/** The scores are the chosen group's, if there is one. */
function drawTrainingGroups(data, scores, chosen, choose) {
  const onMap = byId("on-map").checked;
  byId("across-name").textContent = onMap ? "Colour" : "Across";
  byId("across").parentElement.hidden = data.components.length < (onMap ? 2 : 3);
  byId("up").parentElement.hidden = onMap || data.components.length < 3;
  if (onMap) {
    drawMap(data, chosen, choose);
  } else {
    drawScores(data, scores, chosen, choose);
  }
  fillLegend(byId("map-legend"), onMap ? MAP_SCALE.map((words, i) => [words, `solid step${i}`, SHAPES.dot]) : []);
  byId("chosen").textContent = chosen
    ? `The ring marks ${chosen.name}, with ${formatCount(chosen.size, data.valueNoun)}.`
    : onMap ? "The map's colours show the score, in standard deviations of the groups."
    : "The ring marks the sliders' scores.";
}
