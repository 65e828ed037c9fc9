# Simulated cloud analysis: the peak ductility of a pier under 80 unscaled motions.
family: fragility
data: analyses.csv
columns: {im: sa, demand: ductility}
intensity: {measure: sa(1.0), unit: g}
thresholds: {yield: 1, spalling: 3, collapse: 8}
priors: ../../priors/cloud-ductility.yaml
