# Simulated five-yearly inspections, rated from I (sound) to IV: 80 bridges that
# leave I, II and III at 0.06, 0.035 and 0.02 a year.
family: deterioration
data: inspections.csv    # 'built' is optional: it adds the moment matching
states: [I, II, III, IV]
priors:
  rate: lognormal(-3, 1.5)
at: [10, 20, 30, 40, 50, 75, 100]
