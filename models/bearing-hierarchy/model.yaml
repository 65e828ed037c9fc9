# Beyond the rupture family: each maker has its own strength and its own rate of ageing.
# The tests are simulated.
data: ../bearing-makers/tests.csv
model: |
  mu ~ normal(1.2, 0.3)
  ageing ~ normal(0, 0.1)                 # change of the ratio in ten years
  sigma ~ lognormal(log(0.16), 0.4)
  tau_mu ~ normal(0, 0.15) T[0, ]
  tau_ageing ~ normal(0, 0.03) T[0, ]
  z_mu[maker] ~ normal(0, 1)
  z_ageing[maker] ~ normal(0, 1)

  when_new[maker] = mu + tau_mu * z_mu[maker]
  decade[maker] = ageing + tau_ageing * z_ageing[maker]

  # A bearing that did not rupture lies somewhere above its last strain.
  ratio = strain / 150
  between(ratio, if_else(ruptured, ratio, inf)) ~
    normal(when_new[maker] + decade[maker] * age / 10, sigma)
