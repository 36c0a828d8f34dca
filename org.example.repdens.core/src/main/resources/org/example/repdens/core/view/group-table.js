// The table of all groups, which sorts, searches and filters. Only the rows of one page are ever elements.

const ROWS_ON_PAGE = 100;
/** A browser needs minutes to lay out many more. */
const MOST_PRINTED = 10000;
const ROWS_IN_PICTURE = 40;

/** Each keeps a row, given its status, size, result and limits, and the number that the user has typed. */
const FILTERS = [
  {name: "All groups", keeps: () => true},
  {name: "Those that need attention", keeps: ({attention}) => attention},
  {name: "Those without an estimate", keeps: ({unfitted}) => unfitted},
  {name: "Result above…", bounded: true, keeps: ({numbers: [value]}, bound) => value !== null && value > bound},
  {name: "Result below…", bounded: true, keeps: ({numbers: [value]}, bound) => value !== null && value < bound},
  {name: "Whole interval above…", bounded: true, keeps: ({numbers: [, end]}, bound) => end !== null && end > bound},
  {name: "Whole interval below…", bounded: true, keeps: ({numbers: [, , end]}, bound) => end !== null && end < bound},
  {name: "At least so many values…", bounded: true, counts: true, keeps: ({size}, bound) => size >= bound},
];
const ATTENTION_FILTER = 1;

class GroupTable {
  /** `open` takes the row that the user picks, and `tick` a row and whether to compare it. */
  constructor(groups, open, tick) {
    this.groups = groups;
    this.open = open;
    this.tick = tick;
    this.column = null;
    this.axis = null;
    this.sorting = {key: "estimate", falling: true};
    /** All rows in the order of sorting, and those of them that pass the search and the filter. */
    this.sorted = [];
    this.listed = [];
    this.first = 0;
    this.foldedNames = null;
    this.head = byId("groups").tHead;
    this.body = byId("groups").tBodies[0];
    byId("which").append(...FILTERS.map(({name}, i) => element("option", {value: i}, name)));
    ["filter", "bound"].forEach(id => byId(id).addEventListener("input", () => this.filter()));
    byId("which").addEventListener("change", () => this.filter());
    byId("earlier").addEventListener("click", () => this.turn(-1));
    byId("later").addEventListener("click", () => this.turn(1));
    byId("filter").addEventListener("keydown", event => this.onSearchKey(event));
    this.body.addEventListener("keydown", event => this.onRowKey(event));
    this.offerAttention();
  }

  offerAttention() {
    const count = this.groups.names.filter((name, row) => this.groups.status(row).attention).length;
    byId("attention").hidden = count === 0;
    byId("attention").textContent = `${formatCount(count, "group")} ${count === 1 ? "needs" : "need"} attention`;
    byId("attention").addEventListener("click", () => {
      byId("which").value = this.showsAttention() ? 0 : ATTENTION_FILTER;
      byId("filter").value = "";
      this.filter();
    });
  }

  showsAttention() {
    return Number(byId("which").value) === ATTENTION_FILTER;
  }

  /** A new result brings its own order, unless the rows are sorted by something else. */
  setColumn(column) {
    if (column.numbers === this.column?.numbers) {
      return;
    }
    this.column = column;
    this.axis = column.axis(sequence(this.groups.names.length, row => row), 0.5);
    if (["estimate", "lower", "upper"].includes(this.sorting.key)) {
      this.sorting = {key: "estimate", falling: !column.heading.lowFirst};
    }
    this.sort();
  }

  /** Rows without a number come last in either direction, and equal estimates go by their intervals. */
  sort() {
    const {groups, column: {numbers}, sorting: {key, falling}} = this;
    const rows = sequence(groups.names.length, row => row);
    const keys = {name: rows, size: groups.rows.sizes, estimate: numbers.estimates, lower: numbers.lowers,
      upper: numbers.uppers}[key] ?? rows.map(row => groups.status(row).attention ? groups.rows.statusOf[row] : -1);
    const sign = falling ? -1 : 1;
    const middle = row => key === "estimate" ? numbers.lowers[row] + numbers.uppers[row] || 0 : 0;
    this.sorted = rows.filter(row => keys[row] !== null)
      .sort((a, b) => sign * (keys[a] - keys[b] || middle(a) - middle(b)))
      .concat(rows.filter(row => keys[row] === null));
    this.drawHead();
    this.filter();
  }

  filter() {
    const {groups, column} = this;
    const {keeps, bounded, counts} = FILTERS[Number(byId("which").value)];
    const bound = byId("bound").valueAsNumber / (counts ? 1 : column.factor);
    const wanted = folded(byId("filter").value.trim());
    byId("bound").hidden = !bounded;
    byId("bound").placeholder = !counts && column.heading.isChance ? "percent" : "number";
    byId("attention").setAttribute("aria-pressed", this.showsAttention());
    if (wanted) {
      this.foldedNames ??= groups.names.map(folded);
    }
    this.listed = this.sorted.filter(row => (!wanted || this.foldedNames[row].includes(wanted))
      && (bounded && Number.isNaN(bound) || keeps({attention: groups.status(row).attention,
        unfitted: groups.places[row] < 0, size: groups.rows.sizes[row], numbers: column.of(row)}, bound)));
    this.first = 0;
    this.draw();
  }

  turn(pages) {
    const first = this.first + pages * ROWS_ON_PAGE;
    if (first >= 0 && first < this.listed.length) {
      this.first = first;
      this.draw();
    }
  }

  /** The row so many steps on from one, as they are listed; in the whole table if that one is not. */
  neighbour(row, steps) {
    const order = this.listed.includes(row) ? this.listed : this.sorted;
    return order[(order.indexOf(row) + steps + order.length) % order.length];
  }

  /** Turns to a row's page and puts the focus on it, if it is listed. */
  reveal(row) {
    const place = this.listed.indexOf(row);
    if (place >= 0) {
      this.first = place - place % ROWS_ON_PAGE;
      this.draw();
      this.body.rows[place - this.first].querySelector("button").focus();
    }
  }

  onSearchKey(event) {
    if (event.key === "Enter" && !event.isComposing && this.listed.length > 0) {
      const exact = this.listed.find(row => this.groups.names[row] === byId("filter").value);
      this.open(exact ?? this.listed[0]);
    } else if (event.key === "ArrowDown") {
      event.preventDefault();
      this.body.querySelector("button")?.focus();
    }
  }

  onRowKey(event) {
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    const place = this.first + event.target.closest("tr").sectionRowIndex + step;
    if (place >= 0 && place < this.listed.length) {
      event.preventDefault();
      if (place < this.first || place >= this.first + ROWS_ON_PAGE) {
        this.turn(step);
      }
      const line = this.body.rows[place - this.first];
      (line.querySelector(`${event.target.tagName}:enabled`) ?? line.querySelector("button")).focus();
    }
  }

  percentOfAxis(position) {
    return 100 * (position - this.axis.lower) / (this.axis.upper - this.axis.lower);
  }

  drawHead() {
    const {column, groups, sorting} = this;
    const sorter = (key, words, style, fallsFirst = true) => {
      const button = element("button", {type: "button", id: `sort-${key}`}, words);
      button.addEventListener("click", () => {
        this.sorting = {key, falling: sorting.key === key ? !sorting.falling : fallsFirst};
        this.sort();
        byId(button.id).focus();
      });
      return element("th", {scope: "col", class: style,
        "aria-sort": sorting.key !== key ? "none" : sorting.falling ? "descending" : "ascending"}, button);
    };
    const ticks = axisTicks(this.axis, 5).map(({at, text}) => ({left: this.percentOfAxis(at), text}));
    byId("groups").style.setProperty("--rules", ticks.map(({left}) =>
      `linear-gradient(var(--rule), var(--rule)) ${left}% 0 / 1px 100% no-repeat`).join(", "));
    const {lowFirst, isChance} = column.heading;
    this.head.replaceChildren(element("tr", {}, element("th", {scope: "col", class: "tick"}, "Compare"),
      sorter("name", groups.data.groupColumns, "who", false), sorter("size", "Values", "size"),
      sorter("estimate", column.title, "number", !lowFirst),
      ...column.hasLimits ? [sorter("lower", "Interval from", "limit", !lowFirst),
        sorter("upper", "to", "limit", !lowFirst)] : [],
      element("th", {scope: "col", class: "drawn"}, element("div", {class: "track"}, ...ticks.map(({left, text}) =>
        element("span", {style: `left: ${left}%`}, text + (isChance ? "%" : ""))))),
      sorter("status", "Status", "state")));
    byId("table-note").textContent = (column.hasLimits ? `The dot is the estimate, and the line is the `
      + `${groups.data.interval} of the group's true result. ` : "")
      + (column.numbers.log ? "The axis is logarithmic. " : "")
      + (groups.rows.statuses.some(({text}) => text.includes("odd: "))
        ? "About one ordinary group in a hundred is called odd by chance. " : "") + "Click a name to open its group.";
  }

  draw(count = ROWS_ON_PAGE, first = this.first) {
    const rows = this.listed.slice(first, first + count);
    const [from, to, all] = [first + 1, first + rows.length, this.listed.length].map(each => each.toLocaleString("en"));
    byId("listed").textContent = rows.length === 0 ? "No group matches"
      : rows.length === this.listed.length ? formatCount(rows.length, "group") : `${from}–${to} of ${all}`;
    ["earlier", "later"].forEach(id => byId(id).toggleAttribute("hidden", this.listed.length <= ROWS_ON_PAGE));
    byId("earlier").setAttribute("aria-disabled", first === 0);
    byId("later").setAttribute("aria-disabled", first + count >= this.listed.length);
    byId("groups").classList.toggle("reasons", rows.every(row => this.groups.status(row).attention));
    this.body.replaceChildren(...rows.map(row => this.line(row)));
  }

  line(row) {
    const {groups, column} = this;
    const name = groups.names[row];
    const box = element("input", {type: "checkbox", "aria-label": `Compare ${name}`});
    box.checked = groups.compared.includes(row);
    box.disabled = !groups.hasCurves(row);
    box.title = box.disabled ? `Cannot be compared: ${groups.whyNoCurves(row)}` : "";
    box.addEventListener("change", () => {
      this.tick(row, box.checked);
      box.checked = groups.compared.includes(row);
    });
    const button = element("button", {type: "button", title: name}, element("bdi", {}, name));
    button.addEventListener("click", () => this.open(row));
    const [estimate, ...limits] = column.of(row).map(value => column.format(value));
    const {text, attention} = groups.status(row);
    return element("tr", {}, element("td", {class: "tick"}, box), element("th", {scope: "row", class: "who"}, button),
      element("td", {class: "size"}, groups.rows.sizes[row].toLocaleString("en")),
      element("td", {class: "number"}, estimate || "–"),
      ...column.hasLimits ? limits.map(limit => element("td", {class: "limit"}, limit)) : [],
      element("td", {class: "drawn"}, this.track(row)),
      element("td", {class: attention ? "state marked" : "state", title: text}, text));
  }

  /** An interval that runs beyond the axis ends in an arrow. */
  track(row) {
    const [estimate, lower, upper] = this.column.of(row)
      .map(value => value === null ? null : this.percentOfAxis(this.column.position(value)));
    const span = lower === null ? [] : [element("i", {class: (lower < 0 ? "cut-left " : "")
      + (upper > 100 ? "cut-right" : ""), style: `left: ${Math.max(0, lower)}%; right: ${Math.max(0, 100 - upper)}%`})];
    return element("div", {class: "track"}, ...span,
      ...estimate === null ? [] : [element("em", {style: `left: ${estimate}%`})]);
  }

  /** Which rows these are, for a reader who does not see the controls. */
  describe(first, count) {
    const {name, bounded} = FILTERS[Number(byId("which").value)];
    const search = byId("filter").value.trim();
    const shown = Math.min(count, this.listed.length - first);
    return (bounded && byId("bound").value === "" ? FILTERS[0].name : name.replace("…", `: ${byId("bound").value}`))
      + (search ? `, with “${search}” in the name` : "") + `: ${formatCount(this.listed.length, "group")}.`
      + (shown === this.listed.length ? "" : ` These are rows ${(first + 1).toLocaleString("en")} to `
        + `${(first + shown).toLocaleString("en")} only.`);
  }

  drawForPrinting() {
    byId("printed").textContent = this.describe(0, MOST_PRINTED);
    this.draw(MOST_PRINTED, 0);
  }

  addTo(picture) {
    const {groups, column} = this;
    const rows = this.listed.slice(this.first, this.first + ROWS_IN_PICTURE);
    const marked = rows.map(row => groups.status(row).attention);
    picture.heading(groups.data.title);
    picture.paragraph(this.describe(this.first, ROWS_IN_PICTURE)
      + (column.hasLimits ? ` Each line is the estimate's ${groups.data.interval}.` : "")
      + (marked.includes(true) ? " Orange groups need attention: see their status." : ""));
    picture.plot(host => column.draw(host, rows, i => marked[i] ? "rival" : "family"));
    return column.title;
  }
}
