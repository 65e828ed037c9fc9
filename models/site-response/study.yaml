# The three methods side by side, on an invented profile under simulated motions.
study: site-response
soil: ../pier-damage-rank/stiff.yaml
method: [linear, equivalent-linear, {name: frequency-dependent, max_passes: 40}]
profiles: 10                # random ones, besides the mean
motions:
  simulate:
    dt: 0.02 s
    scenarios: [{name: m7, magnitude: 7, distance: 20 km, count: 5}]
intensity: {measure: pga, unit: g, levels: [0.04, 0.08, 0.16]}
