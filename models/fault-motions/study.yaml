# 144 simulated motions at one site in Kobe, from stand-ins for seven faults.
study: motions
faults: ../pier-damage-rank/faults.yaml
crust: {q_exponent: 0.7}    # less damping on the way than the default, as assumed for Japan
site: [135.25, 34.71]
dt: 0.02 s
