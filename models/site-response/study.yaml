# The three methods side by side, on an invented profile under simulated motions.
study: site-response
soil: ../pier-damage-rank/stiff.yaml
method: [linear, equivalent-linear, frequency-dependent]
profiles: 10                # random ones, besides the mean
motions:
  simulate:
    dt: 0.02 s
    scenarios: [{name: m7, magnitude: 7, distance: 20 km, count: 5}]
intensity: {measure: pga, unit: g, levels: [0.05, 0.1, 0.2]}
