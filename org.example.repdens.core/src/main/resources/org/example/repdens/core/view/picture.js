// A picture of texts, plots and a table, one below the other, which is saved as a PNG file.

const PICTURE_WIDTH = 900;
const PICTURE_MARGIN = 20;
/** Pixels per point: sharp in print too. */
const PICTURE_RESOLUTION = 2;

class Picture {
  constructor() {
    const look = getComputedStyle(document.body);
    this.family = look.fontFamily;
    this.colours = {ink: look.getPropertyValue("--ink"), muted: look.getPropertyValue("--muted"),
      rule: look.getPropertyValue("--rule")};
    this.canvas = element("canvas", {});
    this.context = this.canvas.getContext("2d");
    this.bottom = PICTURE_MARGIN;
    /** Each draws one thing, once the canvas has its height. */
    this.strokes = [];
  }

  width(words, font) {
    this.context.font = `${font} ${this.family}`;
    return this.context.measureText(words).width;
  }

  write(words, x, y, font, colour, room, align = "left") {
    this.strokes.push(() => {
      Object.assign(this.context, {font: `${font} ${this.family}`, fillStyle: colour, textAlign: align});
      this.context.fillText(words, PICTURE_MARGIN + x, y, room);
    });
  }

  lines(text, font, colour, spacing) {
    const lines = [];
    text.split(" ").filter(Boolean).forEach(word => {
      if (lines.length > 0 && this.width(`${lines[lines.length - 1]} ${word}`, font) <= PICTURE_WIDTH) {
        lines[lines.length - 1] += ` ${word}`;
      } else {
        lines.push(word);
      }
    });
    lines.forEach(line => {
      this.bottom += spacing;
      this.write(line, 0, this.bottom - 4, font, colour, PICTURE_WIDTH);
    });
    this.bottom += 6;
  }

  heading(text) {
    this.lines(text, "bold 20px", this.colours.ink, 26);
  }

  paragraph(text) {
    this.lines(text, "13px", this.colours.ink, 18);
  }

  /** An image sees nothing of the page, so it takes the style sheet along. */
  image(svg, x, y) {
    svg.classList.add("plot");
    svg.style.cssText = `font-family: ${this.family}; margin: 0`;
    svg.prepend(svgElement("style", {}, document.querySelector("style").textContent));
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg)
      .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " "))}`;
    this.strokes.push(async () => {
      await image.decode();
      this.context.drawImage(image, PICTURE_MARGIN + x, y);
    });
  }

  /** `draw` puts a plot into the element that it is given. */
  plot(draw) {
    const host = document.body.appendChild(element("div", {style: `position: fixed; width: ${PICTURE_WIDTH}px`}));
    draw(host);
    host.remove();
    this.image(host.firstChild, 0, this.bottom);
    this.bottom += Number(host.firstChild.getAttribute("height")) + 6;
  }

  chart(chart, height, whole) {
    this.plot(host => drawChart(host, chart, height, whole));
    let x = 0;
    legendOf([chart]).forEach(([label, style, shape]) => {
      const room = 46 + this.width(label, "12.5px");
      if (x > 0 && x + room > PICTURE_WIDTH) {
        x = 0;
        this.bottom += 20;
      }
      this.image(legendKey(style, shape), x, this.bottom);
      this.write(label, x + 30, this.bottom + 11, "12.5px", this.colours.ink, PICTURE_WIDTH);
      x += room;
    });
    this.bottom += 20;
    this.lines(notesOf([chart]), "12px", this.colours.muted, 17);
  }

  /** One that the core has written: see its Figures. */
  table({headings, rows}) {
    const first = 300;
    const each = Math.min(200, (PICTURE_WIDTH - first) / Math.max(1, headings.length - 1));
    [headings, ...rows.map(({cells}) => cells)].forEach(cells => {
      const lines = cells.map(cell => cell.split("\n"));
      lines.forEach((cell, i) => cell.forEach((line, k) => this.write(line, i === 0 ? 0 : first + i * each,
        this.bottom + 16 + 15 * k, k === 0 ? "13px" : "11.5px", k === 0 ? this.colours.ink : this.colours.muted,
        (i === 0 ? first : each) - 8, i === 0 ? "left" : "right")));
      const rule = this.bottom += 8 + 15 * largest([1, ...lines.map(cell => cell.length)]);
      this.strokes.push(() => {
        this.context.fillStyle = this.colours.rule;
        this.context.fillRect(PICTURE_MARGIN, rule, first + each * (headings.length - 1), 1);
      });
    });
  }

  async save(name) {
    const {canvas, context} = this;
    canvas.width = PICTURE_RESOLUTION * (PICTURE_WIDTH + 2 * PICTURE_MARGIN);
    canvas.height = PICTURE_RESOLUTION * (this.bottom + PICTURE_MARGIN);
    context.fillStyle = "#fff";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.scale(PICTURE_RESOLUTION, PICTURE_RESOLUTION);
    for (const stroke of this.strokes) {
      await stroke();
    }
    const file = await new Promise(resolve => canvas.toBlob(resolve));
    if (!file) {
      throw new Error("It is too large. Ask the fit for fewer results.");
    }
    const stem = shortened(name, 80).replace(/[^\p{L}\p{N}%]+/gu, "-").replace(/^-|-$/g, "");
    element("a", {href: URL.createObjectURL(file), download: `${stem || "group"}.png`}).click();
  }
}
