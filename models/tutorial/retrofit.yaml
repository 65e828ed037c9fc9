# Two invented bridges, and money for one retrofit a year. Costs are in million yen.
study: retrofit
bridges: bridges.csv
intensity: {measure: pga, unit: gal}
hazard: {file: ../retrofit-priority/hazard.csv, measure: pga, unit: gal}
years: 30
per_year: 1
discount_rate: 0.02
social_multiplier: 3
