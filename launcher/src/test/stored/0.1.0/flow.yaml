network:
  links:
    - {from: reservoir, to: north, capacity: 50, failure: 2e-4}
    - {from: reservoir, to: south, capacity: 40, failure: 2e-4}
    - {from: wells, to: south, capacity: 20, failure: 5e-3}
    - {from: north, to: south, capacity: 30, failure: 1e-4}
    - {from: north, to: hill, directed: true}
    - {from: north, to: market, directed: true}
    - {from: south, to: market, directed: true}
    - {from: south, to: harbour, directed: true}
    - {from: hill, to: market, capacity: 20, failure: 1e-4}
    - {from: harbour, to: market, capacity: 20, failure: 1e-4}
    - {from: hill, to: town, capacity: 30, failure: 1e-4}
    - {from: market, to: town, capacity: 40, failure: 1e-4}
    - {from: harbour, to: town, capacity: 30, failure: 1e-4}
flow:
  supply: {reservoir: unlimited, wells: 20}
  demand: {town: 50}
  curve: true
defaults:
  links:
    capacity: {0: 1e-4, 20: 0.01, 40: rest}
estimator: pmc
stop: {samples: 65520}
seed: 1
