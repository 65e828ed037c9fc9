median: lognormal(-0.2, 1)
beta: lognormal(-0.7, 0.5)
