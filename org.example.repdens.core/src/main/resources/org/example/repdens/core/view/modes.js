// The parts of the family's page that the sliders do not change: its modes of variation and their shares.

const LEADING_SHARES = 6;

function drawModes(data, all, whole) {
  const components = all ? data.components : data.components.slice(0, data.leading);
  showCharts("modes", components.map(component => component.chart), 220, whole).forEach((panel, k) =>
    panel.append(element("p", {class: "hint"}, components[k].ends[0], element("br", {}), components[k].ends[1])));
}

/** Unless all are wanted, the lesser components share the last row. */
function fillShares({components}, all) {
  const shares = components.map(component => component.share);
  const rows = all ? shares.length : Math.min(shares.length, LEADING_SHARES + 1);
  const ends = sequence(rows, k => k < rows - 1 ? k + 1 : shares.length);
  const held = ends.map((end, k) => sum(shares.slice(k, end)));
  fillTable(byId("shares"), ["", "", "Share", "Together"], ends.map((end, k) => tableRow([
    end > k + 1 ? `The other ${end - k}` : components[k].name,
    element("span", {class: "bar", style: `width: ${100 * held[k] / largest(held)}%`}), formatShare(held[k]),
    `${formatFixed(100 * sum(shares.slice(0, end)), 1)}%`])));
}
