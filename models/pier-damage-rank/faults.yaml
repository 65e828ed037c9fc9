# Six inland faults and the Nankai trough around Kobe. They are stand-ins: rough planes and
# intervals under the real faults' names, with magnitudes in the range that Nakamura et al. give.
# Places are [longitude, latitude]. A plane dips to the right of its line from `from` to `to`.
faults:
  - name: Rokko
    magnitude: 7.3
    recurrence: {mean_interval: 2000}
    planes:
      - {from: [135.42, 34.87], to: [135.12, 34.66], top: 3 km, width: 15 km, dip: 80}
      - {from: [135.12, 34.66], to: [134.92, 34.49], top: 3 km, width: 15 km, dip: 80}
  - name: Arima-Takatsuki
    magnitude: 7.1
    recurrence: {mean_interval: 1500}
    planes: [{from: [135.74, 34.90], to: [135.24, 34.80], top: 3 km, width: 15 km, dip: 80}]
  - name: Osaka-Bay
    magnitude: 7.3
    recurrence: {mean_interval: 5000}
    planes: [{from: [135.20, 34.65], to: [134.98, 34.36], top: 3 km, width: 17 km, dip: 70}]
  - name: Uemachi
    magnitude: 7.3
    recurrence: {mean_interval: 8000}
    planes: [{from: [135.42, 34.44], to: [135.49, 34.81], top: 3 km, width: 17 km, dip: 65}]
  - name: Yamasaki
    magnitude: 7.5
    recurrence: {mean_interval: 2000}
    planes: [{from: [134.25, 35.14], to: [134.97, 34.81], top: 3 km, width: 17 km, dip: 90}]
  - name: Median-Tectonic-Line
    magnitude: 7.7
    recurrence: {mean_interval: 3000}
    planes: [{from: [135.70, 34.40], to: [134.80, 34.20], top: 3 km, width: 22 km, dip: 45}]
  - name: Nankai-trough
    recurrence: {mean_interval: 90.1, aperiodicity: 0.2, elapsed: 54}   # as seen from 2001
    scenarios: 4        # of each segment, so 4 + 4 + 16 motions
    segments:
      - name: Nankai
        magnitude: 8.4
        alone: 0.25
        planes:
          - {from: [135.9, 32.95], to: [134.5, 32.45], top: 10 km, width: 140 km, dip: 9}
          - {from: [134.5, 32.45], to: [133.2, 31.90], top: 10 km, width: 140 km, dip: 9}
      - name: Tonankai
        magnitude: 8.1
        alone: 0.25
        planes:
          - {from: [137.7, 33.80], to: [136.8, 33.35], top: 10 km, width: 100 km, dip: 12}
          - {from: [136.8, 33.35], to: [135.9, 32.95], top: 10 km, width: 100 km, dip: 12}
