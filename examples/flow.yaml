# How likely is it that a town cannot get the water that it needs?
#
# A reservoir and a well field feed the town through two pumping stations. Quantities are megalitres a day. A plain
# main carries its capacity or, when it has burst, nothing. A pumped main has two pumps, so it may also run at half.
#
# The curve gives the answer at the smaller demands of 10, 20, 30 and 40 too, from the same samples.
network:
  links:
    - {from: reservoir, to: north, capacity: 50, failure: 2e-4}
    - {from: reservoir, to: south, capacity: 40, failure: 2e-4}
    - {from: wells, to: south, capacity: 20, failure: 5e-3}
    - {from: north, to: south, capacity: 30, failure: 1e-4}
    - {from: north, to: hill, directed: true} # pumped, as in the defaults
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
stop: {precision: 0.02}
