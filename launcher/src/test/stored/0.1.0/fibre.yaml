network:
  links: fibre-links.csv
  nodes: fibre-sites.csv
terminals: [Utrecht, Zwolle]
terminals_fail: false

defaults:

  links: {failures_per_km_year: 0.002, mttr: 12 h}
  nodes: {mttr: 4 h}

overrides:
  links:
    F3: {mttr: 3 days}

shocks:
  - {name: ijssel-bridge, mtbf: 80 years, mttr: 2 days}
stop: {samples: 2032}
seed: 1
