# A regional fibre ring from maintenance records: cable cuts per km, and the equipment's MTBF.
network:
  links: fibre-links.csv
  nodes: fibre-sites.csv
terminals: [Utrecht, Zwolle]
terminals_fail: false

defaults:
  # A link without a length is measured between its sites.
  links: {failures_per_km_year: 0.002, mttr: 12 h}
  nodes: {mttr: 4 h}

overrides:
  links:
    F3: {mttr: 3 days}   # a river crossing

# The table's risk_groups column says which links share this bridge.
shocks:
  - {name: ijssel-bridge, mtbf: 80 years, mttr: 2 days}
