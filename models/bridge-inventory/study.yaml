# A made-up inventory under simulated motions. Each row of bridges.csv says how a bridge
# differs from the description below.
study: ida
motions: {simulate: ../simulated-motions/study.yaml}
intensity: {measure: pga, unit: gal, levels: {from: 100, to: 4000, step: 100}}
bridges: bridges.csv
bridge:
  pier: {hardening: 0.1, damping: 0.02, ductility_limit: 8}
  bearings:
    loop: {intercept: 34 kN, peak_force: 337 kN, peak_displacement: 160.5 mm}
    hardening: 0.1
    damping: 0
    rubber_thickness: 107 mm
    rupture_strain: ../bearing-rupture/model.yaml
