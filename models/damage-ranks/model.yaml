# The damage function of Shizuma, Kitamoto and Yoshikawa, with their ranks and losses.
# Their paper does not list the PGV at its 594 piers, so these 594 are simulated.
family: damage-function
data: piers.csv
columns: {im: pgv}
intensity: {measure: pgv, unit: cm/s}
ranks: {D: 0, C: 0.1, B: 0.5, A: 0.8, As: 1}
priors: ../../priors/damage-function-q.yaml
at: [50, 100, 150]
