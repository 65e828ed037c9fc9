# A beta regression with three predictors and a varying precision. The piers are simulated, with
# b0 -1, b_pgv 1.5, b_height 0.04, b_jacket -0.9, g0 2.8, g_pgv -0.5 and g_jacket 0.7.
data: piers.csv
model: |
  b0 ~ normal(0, 2.5)
  b_pgv ~ normal(0, 2.5)
  b_height ~ normal(0, 0.2)
  b_jacket ~ normal(0, 1.5)
  g0 ~ normal(2, 2)
  g_pgv ~ normal(0, 1)
  g_jacket ~ normal(0, 1)

  shaking = log(pgv / 80)
  mean = inv_logit(b0 + b_pgv * shaking + b_height * (height - 15) + b_jacket * jacketed)
  precision = exp(g0 + g_pgv * shaking + g_jacket * jacketed)
  loss ~ beta_proportion(mean, precision)

  jacket_odds_ratio = exp(b_jacket)
