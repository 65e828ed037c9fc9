beta1: normal(0, 10)
beta2: normal(0, 0.0167)
q: lognormal(0, 1.5)
