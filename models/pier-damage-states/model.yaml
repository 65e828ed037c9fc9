# A simulated survey of 240 piers. The losses are invented, and turn the curves into a damage function.
family: fragility
data: survey.csv
columns: {im: pga}
intensity: {measure: pga, unit: g}
states: [none, slight, moderate, severe]
losses: {slight: 0.05, moderate: 0.3, severe: 0.9}
priors: ../../priors/fragility-in-g.yaml
at: [0.2, 0.5, 1]
