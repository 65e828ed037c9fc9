# The reactions at which a bearing reaches each state, from load tests that are
# simulated with the medians 2.5, 3.2 and 4 MN and beta 0.2.
family: fragility
data: bearing-tests.csv
intensity: {measure: reaction, unit: MN}
states: [D, C, B, A]
priors:
  median: lognormal(1.2, 1)
  beta: lognormal(-1.5, 0.5)
