# Piers of three codes on a stiff and a soft site in Kobe, after Nakamura et al. (2006).
# Sections, soil and faults are stand-ins that meet the paper's periods: see docs/damage-rank.md.
study: damage-rank
samples: 200                # at each of the 19 levels; 1000 is the paper's full study
faults: faults.yaml
crust: {q_exponent: 0.7}    # less damping on the way than the default, as assumed for Japan
attenuation: annaka
years: 30
sites:
  stiff: {at: [135.25, 34.71], soil: stiff.yaml}
  soft: {at: [135.27, 34.68], soil: soft.yaml}
site_response: frequency-dependent
soil_uncertainty: both      # the stiff site, with its mean profile and with random ones

pier:                       # what the three have in common
  height: 11.2 m
  deck_mass: 700 t
  concrete: {mean: 28 MPa, cov: 0.1}
  bars: {mean: 350 MPa, cov: 0.07}
  foundation:
    footing: {length: 10.5 m, width: 14.25 m, thickness: 2.2 m}
    piles: {rows: 3, per_row: 4, spacing: 3.75 m, diameter: 1.5 m, length: 27.4 m}
    depth: 3 m

piers:
  "1964":                   # 13 mm hoops with no cross-ties
    rank_b: shear_after_yield
    section:
      {depth: 1.7 m, width: 3 m, cover: 0.12 m, face_steel: 320 cm2, side_steel: 160 cm2,
       hoop_area: 2.5 cm2, hoop_spacing: 0.3 m, confinement: 0.0006}
  "1990":                   # 16 mm hoops with two cross-ties
    rank_b: shear_after_yield
    section:
      {depth: 1.93 m, width: 3 m, cover: 0.12 m, face_steel: 360 cm2, side_steel: 180 cm2,
       hoop_area: 7.9 cm2, hoop_spacing: 0.15 m, confinement: 0.003}
  "1996":                   # 22 mm hoops with cross-ties a metre apart
    rank_b: flexure
    section:
      {depth: 2.35 m, width: 4 m, cover: 0.12 m, face_steel: 500 cm2, side_steel: 250 cm2,
       hoop_area: 19.4 cm2, hoop_spacing: 0.15 m, confinement: 0.01}
