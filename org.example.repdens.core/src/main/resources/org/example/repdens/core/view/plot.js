// A plot in SVG. An axis is {title, lower, upper, log}; on a log axis, positions are natural logarithms.

const CHARACTER_WIDTH = 7.2;

/** About as many round numbers as there is room for. */
function roundNumbers(lower, upper, room, log) {
  if (log && upper > 5 * lower) {
    const decades = Math.log10(upper) - Math.log10(lower);
    const leads = 6 * decades <= room ? [1, 2, 3, 5, 7]
      : [[1, 2, 5], [1, 3]].find(each => each.length * decades <= room + 1) ?? [1];
    return sequence(Math.ceil(decades) + 2, i => Math.floor(Math.log10(lower)) + i)
      .filter(power => power % Math.ceil(decades / room) === 0)
      .flatMap(power => leads.map(lead => lead * 10 ** power)).filter(value => value >= lower && value <= upper);
  }
  const least = (upper - lower) / room;
  const step = [1, 2, 5, 10].map(lead => lead * 10 ** Math.floor(Math.log10(least))).find(each => each >= 0.85 * least);
  const first = Math.ceil(lower / step);
  return sequence(Math.floor(upper / step - first) + 1, i => (first + i) * step + 0);
}

/** Those that are given, and round numbers from `roundFrom` on. */
function axisTicks(axis, room) {
  const [lower, upper] = [Math.max(axis.lower, axis.roundFrom ?? -Infinity), axis.upper]
    .map(end => axis.log ? Math.exp(end) : end);
  const share = (axis.upper - Math.max(axis.lower, axis.roundFrom ?? -Infinity)) / (axis.upper - axis.lower);
  const round = lower >= upper ? [] : roundNumbers(lower, upper, Math.max(2, share * room), axis.log)
    .map(value => ({at: axis.log ? Math.log(value) : value, text: formatNumber(value, digitsFor(lower, upper) + 1)}));
  return [...axis.ticks ?? [], ...round];
}

function widestTick(ticks) {
  return CHARACTER_WIDTH * Math.max(1, ...ticks.map(tick => tick.text.length));
}

/** The two axes, one of them lengthened so that a unit is about as long on both. */
function mapAxes(host, height, {x, y}) {
  const room = [Math.max(240, host.clientWidth) - 46 - Math.max(26, widestTick(axisTicks(y, height / 55))),
    height - 50];
  const unit = Math.max((x.upper - x.lower) / room[0], (y.upper - y.lower) / room[1]);
  const fitted = (axis, pixels) => ({...axis, lower: (axis.lower + axis.upper - unit * pixels) / 2,
    upper: (axis.lower + axis.upper + unit * pixels) / 2});
  return {x: fitted(x, room[0]), y: fitted(y, room[1])};
}

class Plot {
  /** Replaces what the host holds. The description is for screen readers. A second upright axis is optional. */
  constructor(host, description, height, x, y, second = undefined) {
    this.host = host;
    this.x = x;
    this.y = y;
    const width = Math.max(240, host.clientWidth);
    const yTicks = axisTicks(y, height / 55);
    this.left = (y.title ? 32 : 14) + Math.max(26, widestTick(yTicks));
    this.right = width - (second ? 32 + widestTick(second.ticks) : 14);
    this.top = 8;
    this.bottom = height - 42;
    this.svg = svgElement("svg", {width, height, viewBox: `0 0 ${width} ${height}`, role: "img",
      "aria-label": description});
    const room = (this.right - this.left) / Math.max(48, 22 + widestTick(axisTicks(x, 8)));
    this.drawAxes(axisTicks(x, room), yTicks);
    if (second) {
      this.drawSecondAxis(second, width);
    }
    // A nested SVG clips what it holds.
    const inner = [this.left, this.top, this.right - this.left, this.bottom - this.top];
    this.marks = this.svg.appendChild(svgElement("svg",
      {x: inner[0], y: inner[1], width: inner[2], height: inner[3], viewBox: inner.join(" ")}));
    host.replaceChildren(this.svg);
  }

  drawAxes(xTicks, yTicks) {
    const text = (words, attributes) => this.svg.append(svgElement("text", attributes, words));
    const grid = xTicks.map(tick => `M${this.px(tick.at)},${this.top}V${this.bottom}`)
      .concat(yTicks.map(tick => `M${this.left},${this.py(tick.at)}H${this.right}`));
    this.svg.append(svgElement("path", {class: "grid", d: grid.join("")}),
      svgElement("path", {class: "baseline", d: `M${this.left},${this.bottom}H${this.right}`}));
    xTicks.filter(tick => this.px(tick.at) + widestTick([tick]) / 2 <= this.right + 15)
      .forEach(tick => text(tick.text, {x: this.px(tick.at), y: this.bottom + 16, "text-anchor": "middle"}));
    yTicks.forEach(tick => text(tick.text, {x: this.left - 7, y: this.py(tick.at) + 4, "text-anchor": "end",
      class: this.y.title ? "" : "row-name"}));
    const title = {class: "axis-title", "text-anchor": "middle"};
    text(shortened(this.x.title, Math.floor((this.right - this.left + 28) / 6.6)),
      {...title, x: (this.left + this.right) / 2, y: this.bottom + 36});
    text(shortened(this.y.title, Math.floor(this.bottom / 6.6)),
      {...title, transform: `translate(13,${(this.top + this.bottom) / 2}) rotate(-90)`});
  }

  drawSecondAxis({title, ticks}, width) {
    this.svg.append(...ticks.map(({at, text}) => svgElement("text", {x: this.right + 7, y: this.py(at) + 4}, text)),
      svgElement("text", {class: "axis-title", "text-anchor": "middle",
        transform: `translate(${width - 6},${(this.top + this.bottom) / 2}) rotate(-90)`},
      shortened(title, Math.floor(this.bottom / 6.6))));
  }

  px(value) {
    return Plot.pixel(value, this.x, this.left, this.right);
  }

  py(value) {
    return Plot.pixel(value, this.y, this.bottom, this.top);
  }

  /** Browsers labour over dashed lines that run far outside the picture. */
  static pixel(value, axis, from, to) {
    return Math.round(100 * (from + (to - from) * clamp((value - axis.lower) / (axis.upper - axis.lower), -20, 20)))
      / 100;
  }

  path(style, d) {
    return this.marks.appendChild(svgElement("path", {class: style, d}));
  }

  trace(xs, ys) {
    return Array.from(xs, (x, i) => `${this.px(x)},${this.py(ys[i])}`);
  }

  /** From the first point to the second, clear of their marks. */
  arrow(style, xs, ys) {
    const [x, y] = [this.px(xs[1]), this.py(ys[1])];
    const length = Math.hypot(x - this.px(xs[0]), y - this.py(ys[0]));
    const angle = Math.atan2(y - this.py(ys[0]), x - this.px(xs[0]));
    const back = (distance, turn) =>
      `${x - distance * Math.cos(angle + turn)},${y - distance * Math.sin(angle + turn)}`;
    if (length > 24) {
      this.path(style, `M${back(length - 8, 0)}L${back(8, 0)}M${back(16, 0.25)}L${back(8, 0)}L${back(16, -0.25)}`);
    }
  }

  mark(style, shape, x, y, radius = undefined) {
    return this.path(style, shape(this.px(x), this.py(y), radius));
  }

  /** Beside a point, or the stretch from there to an end, on the side with more room. */
  label(words, x, y, end = x) {
    const leftwards = this.px(x) + this.px(end) > this.left + this.right;
    const room = Math.min(0.85 * CHARACTER_WIDTH * words.length, this.right - this.left);
    const anchor = leftwards ? Math.max(this.px(x) - 10, this.left + room)
      : Math.min(this.px(end) + 10, this.right - room);
    this.svg.append(svgElement("text", {class: "label", x: anchor,
      y: this.py(y) + 4, "text-anchor": leftwards ? "end" : "start"}, words));
  }

  /** Shows lines of text for the pointer's place, which `describe` gets in pixels; nothing if there are none. */
  explainPointer(describe) {
    const tip = this.host.appendChild(element("div", {class: "tip", hidden: ""}));
    this.svg.addEventListener("pointermove", event => {
      const [x, y] = this.pointer(event);
      const lines = x >= this.left && x <= this.right && y <= this.bottom ? describe(x, y) : [];
      tip.hidden = lines.length === 0;
      tip.textContent = lines.join("\n");
      const leftwards = x > (this.left + this.right) / 2;
      tip.style.left = leftwards ? "" : `${x + 14}px`;
      tip.style.right = leftwards ? `${this.host.clientWidth - x + 14}px` : "";
      tip.style.top = `${Math.max(0, y - 50)}px`;
    });
    this.svg.addEventListener("pointerleave", () => tip.toggleAttribute("hidden", true));
  }

  /** As explainPointer, with a cursor line; `describe` gets the position on the horizontal axis. */
  explainAcross(describe) {
    const cursor = this.path("cursor", "");
    this.explainPointer(x => {
      cursor.setAttribute("d", `M${x},${this.top}V${this.bottom}`);
      return describe(this.x.lower + (x - this.left) / (this.right - this.left) * (this.x.upper - this.x.lower));
    });
    this.svg.addEventListener("pointerleave", () => cursor.setAttribute("d", ""));
  }

  pointer(event) {
    const box = this.svg.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }
}
