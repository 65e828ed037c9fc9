# The four bridges of Dang et al.: pier A (1980 code) or B (jacketed), on new (1) or aged (2)
# bearings. The motions are simulated, and stand in for the paper's 100 records.
study: ida
motions: {simulate: ../simulated-motions/study.yaml}
intensity: {measure: pga, unit: gal, levels: {from: 100, to: 4000, step: 100}}
samples: 200
bridge:
  deck_mass: 5740 t
  pier: {mass: 957 t, stiffness: 1.06 GN/m, hardening: 0.1, damping: 0.02, ductility_limit: 8}
  bearings:
    count: 100
    stiffness: 1.89 GN/m
    yield_force: 3.78 MN
    hardening: 0.1
    damping: 0
    rubber_thickness: 107 mm
    rupture_strain: ../bearing-rupture/model.yaml
    fails_at: 1
variants:
  A1:
    pier: {yield_force: 13.1 MN}
    bearings:
      stiffness: 1.83 GN/m
      yield_force: 2.44 MN
      rupture_strain: normal(351, 48.9)
  A2:
    pier: {yield_force: 13.1 MN}
  B1:
    pier: {yield_force: 19.7 MN}
    bearings:
      stiffness: 1.83 GN/m
      yield_force: 2.44 MN
      rupture_strain: normal(351, 48.9)
  B2:
    pier: {yield_force: 19.7 MN}
