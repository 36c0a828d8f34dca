# Reads the stored predictive family as docs/family-format.md describes it, and finds MAP with a general optimiser.
# Run in src/test/resources/org/example/repdens/core/stored: Rscript .../stored_predictive_answers.R > answers-2.csv
values <- c(0.4, 0.9, 1.1, 1.6, 2.7)
zeros <- 1

lines <- strsplit(readLines("likelihood-2.family"), " ")
numbers <- function(key) sapply(Filter(function(line) line[1] == key, lines), function(line) as.numeric(line[-1]))
frame <- numbers("frame"); ends <- numbers("end"); centre <- numbers("centre"); loadings <- numbers("loading")
covariance <- diag(0, 2 + ncol(loadings))
covariance[upper.tri(covariance, TRUE)] <- numbers("covariance")
covariance <- covariance + t(covariance) - diag(diag(covariance))
knots <- ends[1, 1] + diff(ends[1, ]) * (-3:21) / 18

log_shape <- function(u, coefficients) {
  t <- pmin(ends[1, 2], pmax(ends[1, 1], ifelse(abs(u) < 2, u, sign(u) * (2 + asinh(abs(u) - 2)))))
  drop(splines::splineDesign(knots, t, outer.ok = TRUE) %*% coefficients[1:21]) -
    ifelse(u < 0, ends[2, 1], ends[2, 2]) * (abs(u) - abs(t))
}

u <- seq(-60, 60, 0.002)
member <- function(theta) {
  coefficients <- centre[-(1:2)] + drop(loadings %*% theta[-(1:2)])
  masses <- exp(log_shape(u, coefficients)) * 0.002
  level <- frame[2] + frame[3] * (centre[1] + theta[1]); spread <- frame[3] * exp(centre[2] + theta[2])
  zero <- plogis(coefficients[22])
  list(log_likelihood = zeros * log(zero) + sum(log_shape((log(values) - level) / spread, coefficients) +
      log((1 - zero) / sum(masses) / spread / values)),
    quantile = function(p) exp(level + spread *
      approx(cumsum(masses) / sum(masses), u + 0.001, (p - zero) / (1 - zero), ties = "ordered")$y))
}

best <- member(nlminb(numeric(nrow(covariance)), function(theta)
  sum(theta * solve(covariance, theta)) / 2 - member(theta)$log_likelihood, scale = 1 / sqrt(diag(covariance)))$par)
write.csv(format(data.frame(log_likelihood = best$log_likelihood, q0.5 = best$quantile(0.5),
  rl30 = best$quantile(29 / 30), rl1000 = best$quantile(0.999)), digits = 7), row.names = FALSE, quote = FALSE)
