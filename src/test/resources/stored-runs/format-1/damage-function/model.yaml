family: damage-function
intensity:
  measure: pga
  unit: gal
ranks:
  D: 0
  C: 0.1
  B: 0.5
  A: 0.8
  As: 1
bounds: [0.05, 0.3, 0.65, 0.9]
shape: q
at:
  from: 200
  to: 1000
  step: 200
priors: priors.yaml
data: data.csv
