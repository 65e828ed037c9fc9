# How fast condition ratings fall. The rows of data.csv are invented: put your own in their place.
family: deterioration
data: data.csv           # id, year, rating; add 'built' for the moment matching
states: [I, II, III]     # best first; a nested list, as in [9, 8, [7, 6]], merges ratings
priors:
  rate: lognormal(-3, 1.5)   # of leaving a state, a year
at: [10, 25, 50, 100]    # the ages of the forecast
