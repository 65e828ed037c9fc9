# Simulated collapse capacities under 40 motions; the analyses stop at 1600 gal.
# No priors are given, so the fit states its defaults.
family: fragility
data: capacities.csv
intensity: {measure: pga, unit: gal}
