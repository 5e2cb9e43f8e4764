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
terminals_fail: false
defaults:
  links: {failure: 2e-4}
  nodes: {failure: 1e-5}
shocks:
  - {name: site-duct, failure: 1e-4, links: [N1, C1]}
  - {name: bridge, failure: 5e-5, links: [C2, S2]}
  - {name: flood, failure: 2e-5, nodes: [docks, works]}
estimator: pmc
stop: {samples: 2032}
seed: 1
