# A stand-in for the soft site of Nakamura et al., with a period of 0.64 s: 19 m of fill on marine
# clay, as they describe it. The velocities and curves are assumed.
water_table: 2 m
curves:     # strains are in percent
  sand: {model: hardin-drnevich, reference_strain: 0.1, stress_exponent: 0.5,
         max_damping: 0.25, level_beyond: 1}
  clay: {model: hardin-drnevich, reference_strain: 0.2, stress_exponent: 0.3,
         max_damping: 0.2, level_beyond: 1}
strata:
  - {thickness: 19 m, vs: [140, 190], density: 1.8 t/m3, curves: sand}
  - {thickness: 7.4 m, vs: 165, density: 1.6 t/m3, curves: clay}
base: {vs: 300, density: 2.0 t/m3}
