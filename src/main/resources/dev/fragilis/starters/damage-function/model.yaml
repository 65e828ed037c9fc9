# Loss against shaking: beta distributed, with mean 1 / (1 + exp(beta1 + beta2 im)).
# The rows of data.csv are invented: put your own in their place. Then: fragilis fit model.yaml
family: damage-function

# A CSV, TSV or xlsx table. Its columns:
#   im      the intensity of shaking
#   rank    the damage rank, as here; or else
#   loss    the loss ratio, from 0 to 1 (then remove `ranks` and `bounds`)
#   count   optional; how many structures the row stands for
#   group   optional; the type of structure
data: data.csv

# If your headers are different, say which is which.
# columns: {im: PGA, rank: Damage}

# What im is: pga, pgv, sa(1.0) or a name of your own, and its unit.
intensity: {measure: pga, unit: gal}

# Each rank's typical loss, and the losses that part one rank from the next.
ranks: {D: 0, C: 0.1, B: 0.5, A: 0.8, As: 1}
bounds: [0.05, 0.3, 0.65, 0.9]

# Which shape of the beta distribution is the same at every intensity: q, r or phi.
shape: q

# What was known before these data. A prior that is left out gets a wide default.
# priors:
#   beta1: normal(4, 2)

# The intensities at which to tabulate the curves.
at: {from: 200, to: 1000, step: 200}
