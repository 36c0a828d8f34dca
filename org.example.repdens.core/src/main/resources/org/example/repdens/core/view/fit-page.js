// The page of fitted densities: moves between its table, one group and a comparison, and keeps the address in step.

const PARTS = ["table", "group", "comparison"];

class FitPage {
  constructor(data, ask) {
    this.ask = ask;
    this.groups = new Groups(data);
    this.table = new GroupTable(this.groups, row => this.open(row), (row, wanted) => this.tick(row, wanted));
    this.part = "table";
    /** The group that was opened last, and the core's answers for what is shown. */
    this.row = null;
    this.answers = [];
    this.comparison = null;
    /** Null until the user chooses how the compared groups are drawn. */
    this.asShares = null;
    byId("summary").textContent = data.summary;
    byId("rows-note").textContent = data.rowsNote;
    byId("family-warning").textContent = data.familyWarning;
    byId("as-shares-name").textContent = data.low ? "Share at or below each value" : "Share above each value";
    // KNIME's frame does not let a page open the print dialog.
    byId("print").hidden = data.canAsk;
    document.querySelector("nav").hidden = this.groups.names.length === 0;
    this.listen();
  }

  listen() {
    const {groups, table} = this;
    const on = (id, type, listener) => byId(id).addEventListener(type, listener);
    ["result", "compared-result"].forEach(id => {
      groups.fillResults(byId(id));
      on(id, "change", () => this.show(this.part, this.row, Number(byId(id).value)));
    });
    on("show-table", "click", () => this.go("table").then(() => table.reveal(this.row)));
    on("show-group", "click", () => this.open(this.row ?? table.listed[0] ?? 0));
    on("show-comparison", "click", () => this.go("comparison"));
    on("previous", "click", () => this.go("group", table.neighbour(this.row, -1)));
    on("next", "click", () => this.go("group", table.neighbour(this.row, 1)));
    on("whole-range", "change", () => this.show());
    on("compared", "change", () => this.tick(this.row, byId("compared").checked));
    on("as-shares", "change", () => {
      this.asShares = byId("as-shares").checked;
      this.show();
    });
    on("save", "click", () => this.save());
    on("print", "click", () => window.print());
    new GroupSearch(byId("search"), groups.names, row => groups.size(row), row => this.go("group", row));
    new GroupSearch(byId("add"), groups.names, row => groups.size(row), row => this.tick(row, true), "Add a group");
    window.addEventListener("popstate", () => this.followAddress());
    window.addEventListener("beforeprint", () => this.part === "table" && table.drawForPrinting());
    window.addEventListener("afterprint", () => table.draw());
  }

  /** As in #group=ABC, or #compare=ABC&compare=DEF. A name that no group has is said so. */
  followAddress() {
    const {groups} = this;
    const address = new URLSearchParams(location.hash.slice(1));
    const faults = [];
    const rowsNamed = key => address.getAll(key).filter(name => key === "group" || name !== "").flatMap(name => {
      const row = groups.names.indexOf(name);
      faults.push(row < 0 ? `No group on this page is named “${name}”.` : "");
      return row < 0 ? [] : [row];
    });
    const [row] = rowsNamed("group");
    if (address.has("compare")) {
      groups.compared = [];
      rowsNamed("compare").forEach(each => faults.push(groups.setCompared(each, true)));
    }
    byId("message").textContent = faults.filter(Boolean).join(" ");
    return this.show(row !== undefined ? "group" : address.has("compare") ? "comparison" : "table", row ?? this.row);
  }

  /** In a file, the browser's Back button then leads back. KNIME's own history is left alone. */
  noteAddress() {
    const {part, groups: {names, compared, data}} = this;
    const pairs = part === "group" ? [["group", names[this.row]]] : part === "table" ? []
      : compared.length === 0 ? [["compare", ""]] : compared.map(row => ["compare", names[row]]);
    const hash = String(new URLSearchParams(pairs));
    if (!data.canAsk && hash !== location.hash.slice(1)) {
      history.pushState(null, "", `#${hash}`);
    }
  }

  async go(part, row = this.row) {
    byId("message").textContent = "";
    if (part !== this.part) {
      window.scrollTo(0, 0);
    }
    await this.show(part, row);
    this.noteAddress();
  }

  async open(row) {
    await this.go("group", row);
    byId("group-heading").focus({preventScroll: true});
  }

  async tick(row, wanted) {
    const refusal = this.groups.setCompared(row, wanted);
    if (this.part === "table") {
      this.drawTabs();
    } else {
      await this.go(this.part);
    }
    byId("message").textContent = refusal;
    byId("message").scrollIntoView({block: "nearest"});
  }

  /** Nothing changes until the core has answered. */
  show(part = this.part, row = this.row, result = this.groups.result) {
    const {groups} = this;
    const drawn = part === "comparison" ? groups.compared : part === "group" && groups.hasCurves(row) ? [row] : [];
    return this.ask([`result ${result}`, ...drawn.map(each => groups.request(each))], (numbers, ...answers) => {
      Object.assign(this, {part, row, answers});
      groups.result = result;
      this.table.setColumn(new ResultColumn(groups, result, numbers));
      this.draw(drawn);
    });
  }

  drawTabs() {
    const count = this.groups.compared.length;
    PARTS.forEach(part => {
      byId(part).hidden = part !== this.part;
      byId(`show-${part}`).setAttribute("aria-pressed", part === this.part);
    });
    byId("show-comparison").textContent = count === 0 ? "Compare" : `Compare (${count})`;
    byId("save").disabled = this.part === "comparison" && count < 2;
  }

  draw(drawn) {
    const {groups, part} = this;
    this.drawTabs();
    byId("result").value = byId("compared-result").value = groups.result;
    if (part === "table") {
      this.table.draw();
    } else if (part === "group") {
      drawGroup(groups, this.row, this.answers[0]);
    } else {
      this.drawComparison(drawn);
    }
  }

  drawComparison(rows) {
    const {groups} = this;
    byId("chips").replaceChildren(...rows.map(row => {
      const chip = element("button", {type: "button", "aria-label": `Take ${groups.names[row]} away`},
        element("bdi", {}, shortened(groups.names[row], 16)), " ×");
      chip.addEventListener("click", () => this.tick(row, false).then(() => byId("compared-result").focus()));
      return chip;
    }));
    byId("too-few").hidden = rows.length >= 2;
    byId("compared-part").hidden = rows.length < 2;
    if (rows.length >= 2) {
      this.comparison = new Comparison(groups, this.table.column, rows, this.answers);
      byId("as-shares").checked = this.asShares ?? this.comparison.hasPiles();
      this.comparison.draw(byId("as-shares").checked);
    }
  }

  async save() {
    try {
      const picture = new Picture();
      const name = this.part === "table" ? this.table.addTo(picture)
        : this.part === "group" ? addGroupTo(picture, this.groups, this.row, this.answers[0])
        : this.comparison.addTo(picture, byId("as-shares").checked);
      picture.paragraph([this.groups.data.rowsNote, this.groups.data.familyWarning].join(" ").trim());
      await picture.save(name);
    } catch (error) {
      byId("message").textContent = `The picture cannot be saved. ${error.message}`;
    }
  }
}

startPage(async (data, ask) => {
  const page = new FitPage(data, ask);
  await page.show();
  await page.followAddress();
  // The table needs no new drawing, which would take the focus from its rows.
  return () => page.part === "table" || page.show();
});
