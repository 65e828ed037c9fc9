# Samples one workload with one peer, and prints its timings and posterior as a line of JSON.
# Four chains of 1000 draws run in turn, after the peer's usual 1000 of warm-up, from a good start.
arguments <- setNames(as.list(commandArgs(TRUE)), c("peer", "workload", "programs", "work"))
rows <- read.csv(file.path(arguments$work, paste0(arguments$workload, ".csv")))
data <- c(list(n = nrow(rows)), as.list(rows))
if (!is.null(rows$group)) data$groups <- max(rows$group)
start <- list(
  rupture = list(mu = 1.2, sigma = 0.16),
  fragility = list(median = 0.9, beta = 0.5),
  grouped = list(median = 0.9, beta = 0.5, tau = 0.25),
  loss = list(beta1 = 3, beta2 = -1.2, q = 2),
  ranks = list(beta1 = 6, beta2 = -3.5, q = 0.3),
  regression = list(b0 = -1, b1 = 1, b2 = 0, b3 = 0)
)[[arguments$workload]]
program <- file.path(arguments$programs, paste0(arguments$workload, ".", arguments$peer))
clock <- function() proc.time()[["elapsed"]]

with_stan <- function() {
  if (!nzchar(system.file("include", package = "BH"))) rstan::rstan_options(boost_lib = "/usr/include")
  makevars <- tempfile()
  cat("CXX14FLAGS = -O3 -march=native -w\n", file = makevars)
  Sys.setenv(R_MAKEVARS_USER = makevars)
  began <- clock()
  compiled <- rstan::stan_model(program)
  compile <- clock() - began
  fit <- rstan::sampling(compiled, data, seed = 1, refresh = 0, init = rep(list(start), 4), pars = names(start))
  list(compile = compile, sampling = sum(rstan::get_elapsed_time(fit)), draws = as.array(fit)[, , names(start)])
}

with_jags <- function() {
  if (arguments$workload == "ranks") data$seen <- rep(1, data$n)
  starts <- lapply(1:4, function(chain) c(start, .RNG.name = "base::Super-Duper", .RNG.seed = chain))
  began <- clock()
  model <- rjags::jags.model(program, data, starts, n.chains = 4, n.adapt = 0, quiet = TRUE)
  compiled <- clock()
  rjags::adapt(model, 1000, end.adaptation = TRUE, progress.bar = "none")
  draws <- rjags::coda.samples(model, names(start), 1000, progress.bar = "none")
  list(compile = compiled - began, sampling = clock() - compiled, draws = draws)
}

result <- if (arguments$peer == "stan") with_stan() else with_jags()
summary <- posterior::summarise_draws(posterior::as_draws_array(result$draws), "mean", "sd", "ess_bulk")
by_name <- function(values) paste0('"', summary$variable, '": ', as.numeric(values), collapse = ", ")
cat(sprintf('{"compile": %f, "sampling": %f, "ess": %f, "mean": {%s}, "sd": {%s}}\n',
            result$compile, result$sampling, min(as.numeric(summary$ess_bulk)), by_name(summary$mean), by_name(summary$sd)))
