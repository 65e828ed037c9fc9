family: fragility
intensity:
  measure: pga
  unit: g
priors: priors.yaml
at:
  from: 0.2
  to: 1.6
  step: 0.2
data: data.csv
