# A judgement, not a published prior, for ductility against a spectral acceleration in g.
intercept: normal(1, 1.5)       # the log of the median ductility at 1 g
slope: lognormal(0, 0.4)        # the equal-displacement rule gives 1
sigma: lognormal(-1, 0.6)
