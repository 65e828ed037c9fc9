# Three states of one bridge, with the masses and springs of Dang et al. The motions are simulated.
# docs/tutorial.md writes the run that this file names.
study: ida
motions: {simulate: ../simulated-motions/study.yaml}
intensity: {measure: pga, unit: gal, levels: {from: 100, to: 2500, step: 100}}
bridge:                    # a jacketed pier on new bearings
  deck_mass: 5740 t
  pier: {mass: 957 t, stiffness: 1.06 GN/m, yield_force: 19.7 MN, hardening: 0.1, damping: 0.02, ductility_limit: 8}
  bearings:
    count: 100
    stiffness: 1.83 GN/m
    yield_force: 2.44 MN
    hardening: 0.1
    damping: 0
    rubber_thickness: 107 mm
    rupture_strain: normal(351, 48.9)
variants:
  old-pier:
    pier: {yield_force: 13.1 MN}
  old-bearings:
    bearings:
      stiffness: 1.89 GN/m
      yield_force: 3.78 MN
      rupture_strain: ../../runs/bearings
  renewed: {}
