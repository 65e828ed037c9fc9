# The shear strain at which bearings rupture.
# The rows of data.csv are invented: put your own in their place. Then: fragilis fit model.yaml
family: rupture

# A CSV, TSV or xlsx table with a row for each test. Its columns:
#   strain     the shear strain at the end of the test, in percent
#   ruptured   optional; no for a test that was stopped before rupture
#   allowable  optional; this bearing's allowable strain, in percent
#   age        optional; years in service
#   group      optional; the maker or type
#   count      optional; how many tests the row stands for
data: data.csv

# If your headers are different, say which is which.
# columns: {strain: Shear strain, group: Maker}

# The allowable strain, in percent. The parameters describe strain / allowable.
allowable: 250

# normal (mu, sigma), lognormal (median, beta) or weibull (scale, shape)
distribution: normal

# What was known before these tests. A prior that is left out gets a wide default.
priors:
  mu: normal(1.3, 0.5)
  sigma: lognormal(-1.6, 0.7)

# The strains, in percent, at which to tabulate the probability of rupture.
at: [200, 250, 300, 350, 400]
