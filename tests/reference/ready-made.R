# Writes ready-made.json. Run it from the root of the repository; it needs the packages nortest and lmtest.
# A p-value is exact unless it has a count of draws beside it.
suppressMessages({library(nortest); library(lmtest)})
set.seed(1)
draws <- 40000
entries <- character()
add <- function(name, statistic, p, draws = 0) {
  entries <<- c(entries, sprintf('  "%s": { "statistic": %.15g, "p": %.12g, "draws": %d }', name, statistic, p, draws))
}
simulated <- function(name, statistic, observed, null) add(name, statistic(observed), mean(apply(null, 2, statistic) >= statistic(observed)), ncol(null))
normals <- function(n) matrix(rnorm(n * draws), n)

jarque_bera <- function(x) { d <- x - mean(x); length(x) * (mean(d^3)^2 / mean(d^2)^3 / 6 + (mean(d^4) / mean(d^2)^2 - 3)^2 / 24) }
normality <- list(lilliefors = function(x) lillie.test(x)$statistic, anderson_darling = function(x) ad.test(x)$statistic, jarque_bera = jarque_bera)
speed <- read.csv("data/michelson.csv")$speed
cars <- read.csv("data/cars.csv")
fit <- lm(dist ~ speed, cars)
errors <- qr.resid(fit$qr, normals(50))
for (name in names(normality)) {
  simulated(paste0("michelson_", name), normality[[name]], speed, normals(100))
  simulated(paste0("cars_", name), normality[[name]], resid(fit), errors)
}

add("cars_durbin_watson", dwtest(fit)$statistic, dwtest(fit)$p.value)
simulated("cars_ljung_box", function(e) Box.test(e, 5, "Ljung-Box")$statistic, resid(fit), errors)
breusch_pagan <- function(e) 50 * cor(e^2, cars$speed)^2
stopifnot(all.equal(breusch_pagan(resid(fit)), unname(bptest(fit)$statistic)))
simulated("cars_breusch_pagan", breusch_pagan, resid(fit), errors)
arch <- function(e) { s <- embed(e^2, 3); 48 * (1 - var(.lm.fit(cbind(1, s[, -1]), s[, 1])$residuals) / var(s[, 1])) }
simulated("cars_arch", arch, resid(fit), errors)

record <- function(name, test, draws = 0) add(name, test$statistic, test$p.value, draws)
record("kolmogorov_smirnov", ks.test(c(1, 1.2, 1.3, 1.5, 1.6, 1.9, 2.2, 2.9, 5.5, 8), "pexp", 0.5, exact = TRUE))
record("chi_square", chisq.test(c(9, 3, 0, 4, 1), p = c(0.3, 0.3, 0.2, 0.15, 0.05), simulate.p.value = TRUE, B = 1e6), 1e6)

chicks <- read.csv("data/chickwts.csv")
chicks <- chicks[chicks$feed %in% c("linseed", "soybean", "meatmeal"), ]
shuffles <- replicate(draws / 4, sample(chicks$weight))
simulated("chicks_one_way", function(y) oneway.test(y ~ chicks$feed, var.equal = TRUE)$statistic, chicks$weight, shuffles)
simulated("chicks_kruskal_wallis", function(y) kruskal.test(y, chicks$feed)$statistic, chicks$weight, shuffles)

x <- c(1.1, 2.3, 2.9, 4.4, 5.0, 6.8, 7.1)
y <- c(2.0, 1.4, 3.9, 3.1, 6.2, 3.5, 5.5)
orders <- function(v) if (length(v) == 1) matrix(v) else do.call(cbind, lapply(seq_along(v), function(i) rbind(v[i], orders(v[-i]))))
add("correlation_upper", cor(x, y), mean(cor(x, orders(y)) >= cor(x, y) - 1e-12))
add("rank_correlation_upper", cor(x, y, method = "spearman"), cor.test(x, y, method = "spearman", alternative = "greater")$p.value)

# Welch's t: the p-value is largest where one variance vanishes, and there the ratio is Student's.
a <- c(5.1, 7.9, 6.4, 9.2)
b <- c(4.0, 4.9, 3.7, 5.3, 4.4, 4.6, 5.0)
add("behrens_fisher", t.test(a, b)$statistic, 2 * pt(-t.test(a, b)$statistic, length(a) - 1))

# Three lags, no trend: the statistic, and the local p-value at the Yule-Walker estimate.
series <- log(read.csv("data/nelson-plosser.csv")$unemployment_rate)
tau <- function(y) {
  changes <- embed(diff(y), 4)
  fit <- .lm.fit(cbind(y[4:(length(y) - 1)], 1, changes[, -1]), changes[, 1])
  -fit$coefficients[1] / sqrt(sum(fit$residuals^2) / (nrow(changes) - 5) * chol2inv(fit$qr)[1, 1])
}
null <- apply(normals(length(series)), 2, cumsum)
null <- filter(null, ar.yw(diff(series), FALSE, 3)$ar, "recursive")
add("unemployment_three_lags_local", -tau(series), mean(apply(unclass(null), 2, tau) >= tau(series)), draws)

writeLines(c("{", paste(entries, collapse = ",\n"), "}"), "tests/reference/ready-made.json")
