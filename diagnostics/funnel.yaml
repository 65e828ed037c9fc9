# A model that is meant to fail: where tau is small, the posterior is too narrow for the step that
# suits the rest. Writing `z ~ normal(0, 1)` and `effect = tau * z` mends it.
model: |
  tau ~ lognormal(0, 2)
  effect ~ normal(0, tau)
