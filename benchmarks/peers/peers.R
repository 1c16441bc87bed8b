# The workloads in R, one thread.
# Runs the workloads that its arguments name.
# Prints one line per run: workload, peer, nanoseconds per replication, result.
# Needs Debian's r-base-core, r-cran-coin and r-cran-quantreg.
suppressMessages({library(coin); library(quantreg)})
size <- 100

report <- function(workload, peer, replications, run) {
  if (!workload %in% commandArgs(trailingOnly = TRUE)) return(invisible())
  best <- Inf
  for (attempt in 1:3) best <- min(best, system.time(result <- run())[["elapsed"]])
  cat(sprintf("%s\t%s\t%.1f\t%.4f\n", workload, peer, best * 1e9 / replications, result))
}

lilliefors <- function(y) {
  f <- pnorm(sort.int(y, method = "quick"), mean(y), sd(y))
  max(seq_len(size) / size - f, f - (seq_len(size) - 1) / size)
}
report("normality", "R", 9999, function() mean(replicate(9999, lilliefors(rnorm(size))) >= 0.089))

# With equal group sizes the difference in means orders permutations as Welch's t does.
pooled <- data.frame(y = sin((0:99)^2 + 1) + 0.2 * (0:99 < 50), group = gl(2, 50))
report("permutation", "R coin", 99999, function() {
  as.numeric(pvalue(oneway_test(y ~ group, pooled, alternative = "greater",
                                distribution = approximate(nresample = 99999))))
})

dickey_fuller <- function(y) {
  change <- diff(y)
  design <- cbind(y[2:(size - 1)], change[-(size - 1)])
  fit <- .lm.fit(design, change[-1])
  fit$coefficients[1] / sqrt(sum(fit$residuals^2) / (size - 4) * chol2inv(fit$qr)[1, 1])
}
report("unit-root", "R", 999 * 10, function() {
  max(sapply(seq(-0.99, 0.99, length.out = 10), function(phi) {
    set.seed(1)
    mean(replicate(999, dickey_fuller(cumsum(filter(rnorm(size), phi, "recursive")))) <= -1.95)
  }))
})

# Null bootstrap of a median regression; the score term enters as one extra row.
set.seed(1)
x <- cbind(1, rnorm(200), (exp(rnorm(200)) - exp(0.5)) / sqrt(exp(2) - exp(1)))
y <- 0.5 * x[, 2] * x[, 3] + (1 + 0.5 * abs(x[, 3])) * rt(200, 5)
least_loss <- function(x, y) sum(abs(suppressWarnings(rq.fit.br(x, y))$residuals)) / 2
score <- -crossprod(x, rq.fit.br(x[, 1:2], y)$dual - 0.5)
report("median-qlr", "R quantreg", 999, function() {
  far <- 1000 * sum(abs(y))
  draws <- replicate(999, {
    rows <- sample.int(200, replace = TRUE)
    least_loss(x[rows, 1:2], y[rows]) - least_loss(rbind(x[rows, ], 2 * t(score)), c(y[rows], far)) + far / 2
  })
  mean(draws >= least_loss(x[, 1:2], y) - least_loss(x, y))
})

lags <- embed(filter(rnorm(1003), c(0.5, -0.2), "recursive"), 4)
report("rank-scores", "R quantreg", 1, function() ncol(rq(lags[, 1] ~ lags[, 2:3], tau = -1)$sol))
