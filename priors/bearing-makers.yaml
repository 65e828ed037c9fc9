# A judgement, not a published prior: new-bearings.yaml, widened because makers and ages differ.
mu: normal(1.2, 0.3)
sigma: lognormal(-1.8, 0.4)     # about 0.165, within a factor of two
age_effect: normal(0, 0.01)     # thirty years rarely move the ratio by more than 0.6
tau: normal(0, 0.15)            # makers differ by about as much as bearings do, or less
