# One pier under background earthquakes and the Nankai source as it stood in 2001.
# The background curve and the shaking of a Nankai event are invented.
study: risk
hazard:
  file: background.csv
  measure: pga
  unit: gal
  sources:
    Nankai:
      mean_interval: 90.1      # years
      aperiodicity: 0.20
      elapsed: 54.0
      shaking: {median: 220, beta: 0.5}
fragility: model.yaml          # fitted first; a run folder, NRML or pelicun file also serves
losses: {slight: 0.1, moderate: 0.5, severe: 1}
value: 400                     # million yen
years: 50
