# Reads the stored family files as docs/family-format.md describes them, and fits five values with a general optimiser.
# Run in src/test/resources/org/example/repdens/core/stored: Rscript .../stored_answers.R > answers.csv
values <- c(0.4, 0.9, 1.1, 1.6, 2.7)

answers <- function(file) {
  lines <- strsplit(readLines(file), " ")
  field <- function(key) lapply(Filter(function(line) line[1] == key, lines), `[`, -1)
  numbers <- function(key) sapply(field(key), as.numeric)
  last <- function(key) as.numeric(tail(field(key), 1)[[1]])
  grid <- last("grid"); mu <- last("mean"); phi <- numbers("function"); spread <- numbers("component")
  on_log <- field("scale")[[1]] == "log"; user <- if (on_log) exp else identity
  x <- if (on_log) log(values) else values; n <- length(x); k <- ncol(phi)
  weights <- (c(diff(grid), 0) + c(0, diff(grid))) / 2
  symmetric <- function(key) { m <- diag(0, k); m[upper.tri(m, TRUE)] <- last(key); m + t(m) - diag(diag(m)) }
  partition <- function(theta) log(sum(weights * exp(mu + phi %*% theta)))
  statistic <- apply(phi, 2, function(f) mean(approx(grid, f, x)$y))
  between <- symmetric("moment-between"); centre <- last("moment-mean")
  shrunk <- centre + drop(between %*% solve(symmetric("moment-within") / n + between, statistic - centre))
  do.call(rbind, lapply(c("MLE", "MAP", "BLUP"), function(method) {
    target <- if (method == "BLUP") shrunk else statistic; map <- method == "MAP"
    theta <- nlminb(numeric(k), function(t) partition(t) - sum(t * target) + map * sum(t^2 / spread[2, ]) / (2 * n),
      lower = if (map) -Inf else spread[3, ], upper = if (map) Inf else spread[4, ], control = list(rel.tol = 1e-14))$par
    logs <- drop(mu + phi %*% theta) - partition(theta)
    fine <- approx(grid, exp(logs), n = 400001)
    cdf <- cumsum(c(0, diff(fine$x) * (fine$y[-1] + head(fine$y, -1)) / 2))
    level <- user(approx(cdf, fine$x, c(0.5, 29 / 30), ties = "ordered")$y)
    data.frame(file, method, log_likelihood = sum(approx(grid, logs, x)$y - on_log * x),
      mean = sum(weights * exp(logs) * user(grid)), q0.5 = level[1], rl30 = level[2])
  }))
}

write.csv(format(do.call(rbind, lapply(c("kde-1.family", "likelihood-log-1.family", "kde-2.family"), answers)), digits = 7, trim = TRUE), row.names = FALSE,
  quote = FALSE)
