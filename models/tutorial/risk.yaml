# The bridge on aged bearings, under an invented hazard.
study: risk
hazard: {file: ../retrofit-priority/hazard.csv, site: harbour, measure: pga, unit: gal}
fragility: ../../runs/bridges/fragility/old-bearings
years: 30
