# The constant of inverse power for F(4, 20), in the same form as peers.R.
if ("lambda" %in% commandArgs(trailingOnly = TRUE)) {
  lambda <- function() {
    critical <- qf(0.95, 4, 20)
    uniroot(function(l) pf(critical, 4, 20, l^2) - 0.05, c(0, 10), tol = 1e-9)$root
  }
  seconds <- min(replicate(3, system.time(for (i in 1:2000) lambda())[["elapsed"]]))
  cat(sprintf("lambda\tR\t%.1f\t%.4f\n", seconds * 1e9 / 2000, lambda()))
}
