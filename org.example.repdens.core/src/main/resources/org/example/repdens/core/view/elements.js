// Builds the page's elements. Text only ever goes in as text, never as markup.

function byId(id) {
  return document.getElementById(id);
}

function filled(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

function element(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

function svgElement(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** The first cell names the row. */
function tableRow([name, ...cells], attributes = {}) {
  return element("tr", attributes, element("th", {scope: "row"}, name),
    ...cells.map(cell => element("td", {}, ...[cell].flat())));
}

function fillTable(table, headings, rows) {
  table.replaceChildren(
    element("thead", {}, element("tr", {}, ...headings.map(text => element("th", {scope: "col"}, text)))),
    element("tbody", {}, ...rows));
}

/** Outlines of marks around a point, as SVG paths. */
const SHAPES = {
  line: (x, y) => `M${x - 11},${y}h22`,
  patch: (x, y) => `M${x - 11},${y - 6}h22v12h-22z`,
  tick: (x, y) => `M${x},${y - 5}v10`,
  dot: (x, y, r = 4) => `M${x - r},${y}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0z`,
  square: (x, y) => `M${x - 3.5},${y - 3.5}h7v7h-7z`,
  triangle: (x, y) => `M${x},${y - 6}l5.5,10h-11z`,
};

/** Each item is [label, style, shape]; one that is false is left out. */
function fillLegend(list, items) {
  list.replaceChildren(...items.filter(Boolean).map(([label, style, shape = SHAPES.line]) => element("li", {},
    svgElement("svg", {width: 24, height: 14, "aria-hidden": true},
      svgElement("path", {class: style, d: shape(12, 7)})), label)));
}
