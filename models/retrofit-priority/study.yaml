# Eighteen invented bridges under the Nankai and Tonankai sources. They stand in for
# those of Masumoto, Yoshida and Sato, whose data are not published. The shaking at the three
# sites is invented, and the recurrences are round figures for 2003. Money is in million yen.
study: retrofit
bridges: bridges.csv     # some rows name a model file in place of median and beta
intensity: {measure: pga, unit: gal}
hazard: {file: hazard.csv, measure: pga, unit: gal}
deterioration:
  transition: ../deterioration/model.yaml
  capacity: [1, 0.92, 0.8, 0.65]
years: 20
per_year: 1              # or a yearly budget, such as 'budget: 1500'
discount_rate: 0.02
social_multiplier: 3
