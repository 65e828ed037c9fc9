# The older bridges' bearings, before retrofit. Simulated with the median 340 gal and beta 0.45.
family: fragility
data: bearings.csv
intensity: {measure: pga, unit: gal}
priors:
  median: lognormal(6, 1)
  beta: lognormal(-0.8, 0.4)
