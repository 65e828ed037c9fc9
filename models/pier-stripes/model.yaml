# Simulated multiple-stripe analysis: collapses among 30 motions at each of eight levels.
family: fragility
data: stripes.csv
columns: {im: pga}
intensity: {measure: pga, unit: g}
priors: ../../priors/fragility-in-g.yaml
