# The hazard at two sites in Kobe, from stand-ins for six inland faults and the Nankai trough.
study: hazard
faults: ../pier-damage-rank/faults.yaml
crust: {q_exponent: 0.7}    # less damping on the way than the default, as assumed for Japan
attenuation: {relation: annaka, sigma: 0.25}
years: 30
sites:
  stiff: [135.25, 34.71]
  soft: [135.27, 34.68]
motions_per_level: 20
