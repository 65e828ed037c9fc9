# Simulated loss ratios, rounded to a hundredth, so that some are exactly 0 or 1.
family: damage-function
data: losses.csv
columns: {im: pgv}
intensity: {measure: pgv, unit: cm/s}
shape: phi
priors: ../../priors/damage-function-phi.yaml
