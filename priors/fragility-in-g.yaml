# A judgement, not a published prior, for an intensity in g.
median: lognormal(-0.3, 1)      # 90% from 0.14 to 3.8 g
beta: lognormal(-0.7, 0.5)      # 90% from 0.22 to 1.1
