# An invented pier and its bearings under simulated motions. They stand in for the piers of
# Yasumoto and others, whose data are not published.
study: transitions
motions:
  simulate:
    dt: 0.01 s
    scenarios:
      - {name: m70, magnitude: 7.0, distance: 15 km, count: 100}
intensity: {measure: pga, unit: gal, level: 500}
interval: 0.5 s

along:
  deck_mass: 600 t
  pier:
    mass: 150 t
    stiffness: 100 MN/m
    yield_force: 3.5 MN
    hardening: 0.3
    damping: 0.05
    thresholds:
      displacement: [35 mm, 55 mm, 85 mm]
    interaction: {once: A, coefficients: [-0.05, -0.05, -0.05]}   # a broken bearing spares the pier
  bearing:
    stiffness: 600 MN/m
    yield_force: 8 MN
    hardening: 0.3
    damping: 0.02
    thresholds:
      reaction: bearing.yaml     # a fitted fragility in place of three numbers

across:
  deck_mass: 600 t
  pier:
    mass: 150 t
    stiffness: 80 MN/m
    yield_force: 2.5 MN
    hardening: 0.3
    damping: 0.05
    thresholds:
      displacement: [31 mm, 45 mm, 65 mm]
  bearing:
    stiffness: 600 MN/m
    yield_force: 8 MN
    hardening: 0.3
    damping: 0.02
    thresholds:
      reaction: [4.5 MN, 5.5 MN, 6.5 MN]

# Each retrofit changes the structure. The paper's way is 'coefficients: [c1, c2, c3]' on a component.
retrofits:
  isolation:
    along:
      bearing: {stiffness: 30 MN/m, yield_force: 0.6 MN, hardening: 0.15}
  jacketing:
    along:
      pier: {yield_force: 4.5 MN, thresholds: {displacement: [45 mm, 90 mm, 150 mm]}}
    across:
      pier: {yield_force: 3.5 MN, thresholds: {displacement: [44 mm, 85 mm, 140 mm]}}
  fuse bearing:
    across:
      bearing: {yield_force: 1.2 MN, hardening: 0.01, thresholds: {reaction: [1.2 MN, 3.5 MN, 4.5 MN]}}
