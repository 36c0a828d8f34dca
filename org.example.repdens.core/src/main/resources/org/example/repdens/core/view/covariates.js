// The part of the family's page that shows one covariate at a time.

const COVARIATE_HEIGHT = 340;

/** Fills the list of covariates, or hides the part if there are none. */
function offerCovariates({covariates}, draw) {
  byId("covariates-card").hidden = covariates.length === 0;
  byId("covariate").append(...covariates.map(({name}, i) => element("option", {value: i}, name)));
  byId("covariate").addEventListener("change", draw);
}

function drawCovariate({covariates}) {
  if (covariates.length > 0) {
    const {charts, shares, effect, isPlace} = covariates[Number(byId("covariate").value)];
    byId("covariate-shares").textContent = shares;
    byId("covariate-effect").textContent = effect;
    const height = inWindow(COVARIATE_HEIGHT);
    const panels = showCharts("effect", charts, height);
    if (isPlace && charts.length > 0) {
      const host = panels[1].lastChild;
      drawChart(host, {...charts[1], ...mapAxes(host, height, charts[1])}, height);
    }
  }
}
