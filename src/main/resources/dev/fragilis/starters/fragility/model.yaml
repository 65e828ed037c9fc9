# The probability of failure against shaking: Phi(ln(im / median) / beta).
# The rows of data.csv are invented: put your own in their place. Then: fragilis fit model.yaml
family: fragility

# A CSV, TSV or xlsx table. Its columns say what kind of data it holds:
#   im, failures, trials   so many failures among so many analyses at each level, as here
#   im, failed             one structure a row
#   im, state              damage states; list them under `states`
#   capacity, failed       the intensity at which each one failed, or was last seen standing
#   im, demand             a cloud analysis; give the demand of each state under `thresholds`
# Any of them may also have `group` and `count`.
data: data.csv

# If your headers are different, say which is which.
# columns: {im: PGA, failures: Collapses}

# states: [none, slight, moderate, collapse]
# thresholds: {slight: 1, collapse: 6}

# What im is: pga, pgv, sa(1.0) or a name of your own, and its unit.
intensity: {measure: pga, unit: g}

# What was known before these data. A prior that is left out gets a wide default.
priors:
  median: lognormal(-0.2, 1)
  beta: lognormal(-0.7, 0.5)

# The intensities at which to tabulate the curve.
at: {from: 0.2, to: 1.6, step: 0.2}
