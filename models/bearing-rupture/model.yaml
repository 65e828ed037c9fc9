# Four ring-shoe bearings, sheared to rupture after 27 years in service
# (Dang, Sato, Igarashi, Hayashi and Adachi). These tests are real; new-tests.csv is invented.
family: rupture
data: tests.csv
allowable: 150
priors: ../../priors/new-bearings.yaml
at: [131, 150, 200, 250]
