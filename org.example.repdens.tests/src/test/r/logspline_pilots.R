# Training with our logspline pilots against training with those of R's logspline package, on the paper's mixture study.
# From the project's root: Rscript org.example.repdens.tests/src/test/r/logspline_pilots.R [REPEATS [SEED]]
arguments <- as.integer(commandArgs(TRUE))
repeats <- if (length(arguments) > 0) arguments[1] else 40
set.seed(if (length(arguments) > 1) arguments[2] else 1)
x <- seq(-3, 3, length.out = 512)
area <- function(y) (x[2] - x[1]) * (sum(y) - (y[1] + y[512]) / 2)
sizes <- rep(c(25, 100, 500), each = 100)

mixture <- function() {
  y <- colSums(rgamma(3, 1 / 3) * exp(-(outer(runif(3, -5, 5), x, "-") / runif(3, 0.5, 5))^2 / 2))
  y / area(y)
}
values <- function(y, n) {
  cell <- sample(511, n, replace = TRUE, prob = y[-1] + y[-512])
  runif(n, x[cell], x[cell + 1])
}
saved <- function(columns, ...) {
  file <- tempfile(fileext = ".csv")
  write.csv(data.frame(group = rep(seq_along(columns[[1]]), lengths(columns[[1]])), ..., lapply(columns, unlist)),
            file, row.names = FALSE)
  file
}
repdens <- function(...) {
  status <- system2(Sys.getenv("REPDENS", "./repdens"), c(..., "--group group --value value"), stdout = FALSE)
  stopifnot(status == 0)
}
mean_kl <- function(training, way, tested, truths) {
  family <- tempfile()
  curves <- tempfile()
  repdens("train", training, "--by", way, "--lower=-3 --upper=3 -o", family)
  repdens("fit", family, tested, "--method map --level 0 --curves", curves)
  fitted <- with(read.csv(curves), split(density, group))
  unlink(c(family, curves, training))
  tapply(mapply(function(p, q) area(p * log(p / pmax(q, 1e-300))), truths, fitted), sizes, mean)
}

results <- replicate(repeats, {
  training <- replicate(50, values(mixture(), 50), simplify = FALSE)
  pilots <- lapply(training, function(v) {
    capture.output(fit <- suppressWarnings(logspline::logspline(v, lbound = -3, ubound = 3)))
    pmax(logspline::dlogspline(x, fit), 1e-300)
  })
  truths <- replicate(length(sizes), mixture(), simplify = FALSE)
  tested <- saved(list(value = Map(values, truths, sizes)))
  rbind(ours = mean_kl(saved(list(value = training)), "logspline", tested, truths),
        r = mean_kl(saved(list(density = pilots), value = x), c("given", "--density density"), tested, truths))
})
means <- apply(results, 1:2, mean)
print(signif(rbind(means, ratio = means["ours", ] / means["r", ],
                   ratio_se = apply(results["ours", , ] - results["r", , ], 1, sd) / sqrt(repeats) / means["r", ]), 3))
