# Simulated tests of bearings from six makers, at several ages, on a rig that stops at 230%.
family: rupture
data: tests.csv
columns: {group: maker}
allowable: 150
priors: ../../priors/bearing-makers.yaml
at_age: 27
at: [131, 150, 200, 250]
