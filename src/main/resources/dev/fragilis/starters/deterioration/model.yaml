# How fast condition ratings fall, from repeated inspections.
# The rows of data.csv are invented: put your own in their place. Then: fragilis fit model.yaml
family: deterioration

# A CSV, TSV or xlsx table with a row for each inspection. Its columns:
#   id      the structure
#   year    the year of the inspection
#   rating  the condition that was found
#   built   optional; the year of building, for the moment matching
data: data.csv

# If your headers are different, say which is which.
# columns: {id: Bridge, rating: Deck}

# The ratings, best first. A nested list, as in [9, 8, [7, 6]], merges ratings.
states: [I, II, III]

# What was known before these data of the rate, a year, of leaving each state.
priors:
  rate: lognormal(-3, 1.5)

# The ages at which to forecast the condition.
at: [10, 25, 50, 100]
