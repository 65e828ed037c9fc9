# A model of your own: here, rupture strain that falls with age.
# The rows of data.csv are invented: put your own in their place. Then: fragilis fit model.yaml

# A CSV, TSV or xlsx table. A statement that names one of its columns holds for each row.
data: data.csv

# Left of ~, a column is observed, and any other name is a parameter with that prior.
# T[lower, upper] truncates, = names a value, and name[column] has a value for each level.
model: |
  when_new ~ normal(330, 100)
  change_a_year ~ normal(0, 5)
  sigma ~ normal(0, 50) T[0, ]
  at_30_years = when_new + 30 * change_a_year
  strain ~ normal(when_new + change_a_year * age, sigma)
