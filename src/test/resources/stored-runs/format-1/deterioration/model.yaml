family: deterioration
states: [I, II, III]
priors: priors.yaml
at: [10, 25, 50, 100]
data: data.csv
