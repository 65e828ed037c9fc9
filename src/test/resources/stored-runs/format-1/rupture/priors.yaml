mu: normal(1.3, 0.5)
sigma: lognormal(-1.6, 0.7)
