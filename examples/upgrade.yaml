# The fibre ring must be down for at most 1e-8 of the time, and is not. What is the cheapest way to get there?
#   netrel improve examples/upgrade.yaml --write-study upgraded.yaml --report plan.html
#   netrel run upgraded.yaml --require 1e-8
title: Upgrading the fibre ring
network:
  links: fibre-links.csv
  nodes: fibre-sites.csv
terminals: [Utrecht, Zwolle]
terminals_fail: false
defaults:
  links: {failures_per_km_year: 0.002, mttr: 12 h}
  nodes: {mttr: 4 h}
shocks:
  - {name: ijssel-bridge, mtbf: 80 years, mttr: 2 days}

# Costs are in thousands of euros.
improve:
  target: 1e-8
  new_links: {within: 55 km, cost: 40, cost_per_km: 12}
  duplicate: {cost_per_km: 9}
  options:
    - {name: drill-under-the-river, cost: 150, overrides: {links: {F6: {risk_groups: []}}}}
    - {name: standby-crew-for-F2, cost: 90, overrides: {links: {F2: {mttr: 4 h}}}}
    - {name: man-Lelystad, cost: 60, overrides: {nodes: {Lelystad: {mttr: 2 h}}}}
