# 144 simulated motions at one site in Kobe, from stand-ins for seven faults.
study: motions
faults: ../pier-damage-rank/faults.yaml
site: [135.25, 34.71]
dt: 0.02 s
