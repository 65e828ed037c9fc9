# The older bridges' piers, before retrofit. Simulated with the median 430 gal and beta 0.4.
family: fragility
data: piers.csv
intensity: {measure: pga, unit: gal}
priors:
  median: lognormal(6, 1)
  beta: lognormal(-0.8, 0.4)
