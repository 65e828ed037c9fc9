# An invented expressway under an invented hazard: twelve piers in five sections, on two routes.
# Money is in million yen.
#
#   west --+-- viaduct --+-- east --- harbour
#          +-- bypass  --+
study: event-tree
hazard: {file: hazard.csv, measure: pgv, unit: cm/s}
classes:
  old:
    fragility: ../damage-ranks/model.yaml     # a damage function's ranks; its piers share each draw
    ranks:
      C: {loss: 0.1, days: 2}
      B: {loss: 0.5, days: 20}
      A: {loss: 0.8, days: 90}
      As: {loss: 1, days: 240}
  new:
    fragility:
      intensity: {measure: pgv, unit: cm/s}
      states:
        C: {median: 150, beta: 0.45}
        B: {median: 240, beta: 0.45}
    ranks:
      C: {loss: 0.1, days: 2}
      B: {loss: 0.5, days: 20}
structures: structures.csv
routes:
  through:
    daily_cost: 12
    series: [west, {parallel: [viaduct, bypass]}, east]
  port:
    daily_cost: 4
    series: [through, harbour]
return_periods: [475, 2475]
