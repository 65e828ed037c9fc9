# A stand-in for the stiff site of Nakamura et al., with a period of 0.42 s. The velocity below
# 9.35 m (6.261 depth + 121.627 m/s) and its scatter are theirs; the rest is assumed.
water_table: 2 m
curves:     # strains are in percent
  sand: {model: hardin-drnevich, reference_strain: 0.1, stress_exponent: 0.5,
         max_damping: 0.25, level_beyond: 1}
  clay: {model: hardin-drnevich, reference_strain: 0.2, stress_exponent: 0.3,
         max_damping: 0.2, level_beyond: 1}
strata:
  - {thickness: 3 m, vs: 130, density: 1.8 t/m3, curves: sand}
  - {thickness: 3 m, vs: 140, density: 1.7 t/m3, curves: clay}
  - {thickness: 3.35 m, vs: 170, density: 1.8 t/m3, curves: sand}
  - {thickness: 4 m, vs: [180.2, 205.2], density: 1.8 t/m3, curves: clay}
  - {thickness: 9.6 m, vs: [205.2, 265.3], density: 2.0 t/m3, curves: sand}
base: {vs: 300, density: 2.0 t/m3}
random:
  - {to: 9.35 m, cov: 0.09}
  - {cov: 0.07, correlation_length: 1 m}
