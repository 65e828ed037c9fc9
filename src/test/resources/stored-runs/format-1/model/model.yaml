model: |
  when_new ~ normal(330, 100)
  change_a_year ~ normal(0, 5)
  sigma ~ normal(0, 50) T[0, ]
  at_30_years = when_new + 30 * change_a_year
  strain ~ normal(when_new + change_a_year * age, sigma)
data: data.csv
