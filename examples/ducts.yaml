# How likely is it that two data centres lose touch, when some of their cables share a duct?
#
# Three routes join them, and on the map no two have a cable in common. But two leave the first site through one duct,
# and two cross the river under one bridge, so one digger and one more fault are enough. Remove `shocks` to see how
# much the map alone would promise.
network:
  links:
    - {id: N1, from: primary, to: north}
    - {id: N2, from: north, to: airport}
    - {id: N3, from: airport, to: backup}
    - {id: C1, from: primary, to: exchange}
    - {id: C2, from: exchange, to: station}
    - {id: C3, from: station, to: backup}
    - {id: S1, from: primary, to: docks}
    - {id: S2, from: docks, to: works}
    - {id: S3, from: works, to: backup}
    - {id: X1, from: north, to: exchange}
    - {id: X2, from: station, to: works}
terminals: [primary, backup]
terminals_fail: false # the question is about the network, not about the sites
defaults:
  links: {failure: 2e-4}
  nodes: {failure: 1e-5}
shocks:
  - {name: site-duct, failure: 1e-4, links: [N1, C1]}
  - {name: bridge, failure: 5e-5, links: [C2, S2]}
  - {name: flood, failure: 2e-5, nodes: [docks, works]}
estimator: pmc
