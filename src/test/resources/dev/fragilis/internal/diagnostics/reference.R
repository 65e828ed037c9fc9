# Simulates the inputs of ConvergenceTest and PsisTest, and stores what R makes of them.
# Run it in this folder. The stored files are from posterior 1.4.0 and loo 2.5.1.
set.seed(7)
ar <- function(n, rho) as.numeric(stats::filter(rnorm(n), rho, method = "recursive"))
save <- function(table, file) write.csv(table, file, row.names = FALSE, quote = FALSE)

cases <- list(
  odd = list(chains = 4, draws = 101, make = function(n, chain) data.frame(
    plain = rnorm(n), antithetic = ar(n, -0.9), heavy = rcauchy(n), ties = rpois(n, 3),
    shifted = rnorm(n, chain == 2), wider = rnorm(n, 0, chain), drift = cumsum(rnorm(n)))),
  long = list(chains = 2, draws = 1200, make = function(n, chain) data.frame(
    slow = ar(n, 0.99), apart = rnorm(n, 3 * chain))),
  single = list(chains = 1, draws = 200, make = function(n, chain) data.frame(x = ar(n, 0.5))),
  short = list(chains = 3, draws = 9, make = function(n, chain) data.frame(x = rnorm(n))))
for (name in names(cases)) {
  case <- cases[[name]]
  draws <- do.call(rbind, lapply(seq_len(case$chains), function(chain)
    cbind(.chain = chain, signif(case$make(case$draws, chain), 4))))
  save(draws, paste0(name, "-draws.csv"))
  summary <- posterior::summarise_draws(posterior::as_draws_df(draws), "mean", "median", "sd",
    "quantile2", "mcse_mean", "ess_bulk", "ess_tail", "rhat")
  save(data.frame(lapply(summary, function(column) c(unclass(column)))), paste0(name, "-summary.csv"))
}

# A normal model's log-likelihood, at two chains of draws, for ever more outlying observations.
mu <- signif(0.3 * c(ar(500, 0.6), ar(500, 0.6)), 4)
sigma <- signif(exp(0.2 * rnorm(1000)), 4)
y <- c(0, 0.7, -1.5, 2.5, 4, 8)
chain <- rep(1:2, each = 500)
log_lik <- sapply(y, dnorm, mean = mu, sd = sigma, log = TRUE)
r_eff <- loo::relative_eff(exp(log_lik), chain)
fit <- suppressWarnings(loo::loo(log_lik, r_eff = r_eff, save_psis = TRUE))
save(data.frame(.chain = chain, mu, sigma), "loo-draws.csv")
save(data.frame(y, r_eff, fit$pointwise[, c("elpd_loo", "p_loo")], k = fit$diagnostics$pareto_k,
  largest_weight = apply(weights(fit$psis_object, log = FALSE), 2, max)), "loo-pointwise.csv")
