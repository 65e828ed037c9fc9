# The fragility of a class of piers, from a damage survey that is simulated
# with the medians 380, 620 and 950 gal and beta 0.45.
family: fragility
data: survey.csv
intensity: {measure: pga, unit: gal}
states: [none, slight, moderate, severe]
priors:
  median: lognormal(6.4, 1)
  beta: lognormal(-0.7, 0.5)
