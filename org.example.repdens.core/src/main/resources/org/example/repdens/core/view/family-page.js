// The family's page: sliders and training groups that set the scores of one density.

class FamilyPage {
  constructor(data, ask) {
    this.data = data;
    this.ask = ask;
    const {components, scores} = data;
    /** In standard deviations. A training group's may lie beyond the sliders' ends. */
    this.scores = components.map(() => 0);
    this.chosen = null;
    this.sliders = components.map((component, k) => this.addSlider(component, k));
    byId("summary").textContent = data.summary;
    byId("rows-note").textContent = data.rowsNote;
    byId("check-sentence").textContent = data.check.sentence;
    byId("check-sentence").className = data.check.failed ? "notice" : "hint";
    fillList(byId("misfits"), data.check.misfits);
    byId("one-slider").hidden = data.canAsk || components.length === 1;
    byId("scores-hint").textContent = (scores.length < data.groups
      ? `An even selection of ${scores.length.toLocaleString("en")} groups. ` : "")
      + `Larger dots have more ${data.valueNoun}s. Pick one to see its shape.`;
    ["across", "up"].forEach((id, place) => {
      byId(id).append(...components.map(({name}, k) => element("option", {value: k}, name)));
      byId(id).value = Math.min(place, components.length - 1);
      byId(id).addEventListener("change", () => this.drawMember());
    });
    byId("on-map").checked = scores.some(hasPlace);
    byId("on-map").parentElement.hidden = !byId("on-map").checked;
    byId("on-map").addEventListener("change", () => this.drawMember());
    offerCovariates(data, () => drawCovariate(data));
    byId("all-modes").parentElement.hidden = components.length <= data.leading;
    ["all-modes", "whole-range"].forEach(id => byId(id).addEventListener("change", () => this.draw()));
    byId("reset").addEventListener("click", () => this.choose(null));
    new GroupSearch(byId("search"), scores.map(group => group.name),
      index => formatCount(scores[index].size, data.valueNoun), index => this.choose(scores[index]));
  }

  addSlider(component, k) {
    const {reach, step, canAsk} = this.data;
    const input = element("input", {type: "range", id: `slider-${k + 1}`, min: -reach, max: reach, step, value: 0});
    const output = element("output", {for: input.id, "aria-hidden": true});
    byId("sliders").append(element("div", {class: "slider"}, element("label", {for: input.id}, `${component.name} `,
      element("span", {class: "aside"}, `${formatShare(component.share)} of the variance`)), output, input));
    input.addEventListener("input", () => {
      // A file holds the curves of each slider on its own.
      this.scores = this.scores.map((score, i) => i === k ? input.valueAsNumber : canAsk ? score : 0);
      this.chosen = null;
      this.drawMember();
    });
    return {input, output};
  }

  /** A training group, or null for the population. */
  choose(group) {
    this.chosen = group;
    this.scores = group?.scores ?? this.scores.map(() => 0);
    this.drawMember();
  }

  draw() {
    showCharts("check", this.data.check.charts, 250);
    drawModes(this.data, byId("all-modes").checked, byId("whole-range").checked);
    fillShares(this.data, byId("all-modes").checked);
    drawCovariate(this.data);
    return this.drawMember();
  }

  drawMember() {
    const {data, scores, chosen} = this;
    this.sliders.forEach(({input, output}, k) => {
      input.value = scores[k];
      output.textContent = (scores[k] > 0 ? "+" : "") + formatFixed(scores[k], 2);
    });
    drawTrainingGroups(data, scores, chosen, group => this.choose(group));
    const request = chosen ? `member ${data.scores.indexOf(chosen)}`
      : `scores ${scores.join(",").replace(/(,0)+$/, "")}`;
    return this.ask([request], ({chart, figures}) => {
      document.querySelectorAll(".not-fit").forEach(note => note.replaceChildren(...chosen
        ? [`This is the one curve at the scores that training gave ${chosen.name}, to show where it lies among the `
          + `others. Take its numbers from Fit. They differ, because ${data.whyFitDiffers}.`] : []));
      showChart("density", chart, inWindow(310), byId("whole-range").checked);
      showChart("member", chart, inWindow(SCORES_HEIGHT), byId("whole-range").checked);
      showFigures(byId("figures"), figures);
    });
  }
}

startPage((data, ask) => {
  const page = new FamilyPage(data, ask);
  return () => page.draw();
});
