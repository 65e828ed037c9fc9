rate: lognormal(-3, 1.5)
