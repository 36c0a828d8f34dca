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

function fillList(list, texts) {
  list.replaceChildren(...texts.map(text => element("li", {}, text)));
}

/** The first cell names the row. */
function tableRow([name, ...cells], attributes = {}) {
  return element("tr", attributes, element("th", {scope: "row"}, ...[name].flat()),
    ...cells.map(cell => element("td", {}, ...[cell].flat())));
}

function fillTable(table, headings, rows) {
  table.replaceChildren(
    element("thead", {}, element("tr", {}, ...headings.map(text => element("th", {scope: "col"}, text)))),
    element("tbody", {}, ...rows));
}

/** A table that the core has written: see its Figures. */
function showFigures(table, {headings, rows}) {
  const cell = text => text.split("\n").map((line, i) => element(i === 0 ? "span" : "small", {}, line));
  fillTable(table, headings, rows.map(({stressed, cells: [name, ...rest]}) => rest.length === 0
    ? element("tr", {}, element("th", {colspan: headings.length}, name))
    : tableRow([name, ...rest].map(cell), {class: stressed ? "best" : ""})));
}

/** Outlines of marks around a point, as SVG paths. */
const SHAPES = {
  line: (x, y) => `M${x - 11},${y}h22`,
  area: (x, y) => `M${x - 11},${y - 6}h22v12h-22z`,
  segments: (x, y) => `M${x},${y - 5}v10`,
  dot: (x, y, r = 4) => `M${x - r},${y}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0z`,
  square: (x, y) => `M${x - 3.5},${y - 3.5}h7v7h-7z`,
  up: (x, y) => `M${x - 5},${y}h10l-5,-8z`,
  down: (x, y) => `M${x - 5},${y}h10l-5,8z`,
  left: (x, y) => `M${x},${y - 5}v10l-8,-5z`,
  right: (x, y) => `M${x},${y - 5}v10l8,-5z`,
};

function legendKey(style, shape) {
  return svgElement("svg", {width: 24, height: 14, "aria-hidden": true},
    svgElement("path", {class: style, d: shape(12, 7)}));
}

/** Each item is [label, style, shape]. */
function fillLegend(list, items) {
  list.replaceChildren(...items.map(([label, style, shape]) => element("li", {}, legendKey(style, shape), label)));
}
