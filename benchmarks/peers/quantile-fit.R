# One median regression with 10 columns, by each of quantreg's methods. Prints as peers.R does.
if (!"quantile-fit" %in% commandArgs(trailingOnly = TRUE)) quit()
suppressMessages(library(quantreg))

set.seed(1)
for (rows in c(10000L, 100000L)) {
  x <- cbind(1, matrix(rnorm(rows * 9), rows))
  y <- rowSums(x) + rnorm(rows)
  for (method in c("br", "fn", "pfn")) {
    # The clock ticks in milliseconds, so short fits are timed ten at a time; the simplex method takes seconds on the long one.
    fits <- if (rows == 10000L && method != "br") 10 else 1
    attempts <- if (rows == 100000L && method == "br") 1 else 5
    best <- min(replicate(attempts, system.time(for (i in seq_len(fits)) suppressWarnings(rq.fit(x, y, method = method)))[["elapsed"]]))
    cat(sprintf("quantile-fit %d\tR quantreg, %s\t%.1f\n", rows, method, best * 1e9 / fits))
  }
}
