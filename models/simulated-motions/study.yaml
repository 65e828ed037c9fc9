# Forty simulated motions near large crustal earthquakes. They are not recordings:
# they let the examples run where no records are at hand.
study: motions
dt: 0.01 s
scenarios:
  - {name: m65-12km, magnitude: 6.5, distance: 12 km, count: 10}
  - {name: m70-15km, magnitude: 7.0, distance: 15 km, count: 10}
  - {name: m73-20km, magnitude: 7.3, distance: 20 km, count: 10}
  - {name: m76-30km, magnitude: 7.6, distance: 30 km, count: 10}
