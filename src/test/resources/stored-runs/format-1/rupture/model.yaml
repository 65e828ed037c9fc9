family: rupture
allowable: 250
distribution: normal
priors: priors.yaml
at: [200, 250, 300, 350, 400]
data: data.csv
