# How often does a storage cluster go down, when two crews share the repairs?
#
#   netrel run examples/repairable.yaml --explain
#   netrel sweep examples/repairable.yaml --vary repairable.components.disk.count=10,11,12
repairable:
  components:
    - {name: controller, count: 3, needed: 1, mtbf: 2 years, mttr: 8h}
    - {name: power, count: 2, needed: 1, mtbf: 10 years, mttr: 4h}
    - {name: disk, count: 10, needed: 8, failure_rate: 0.05/year, mttr: 2 days}
  crews: 2
  propagation:
    # One power supply in ten takes a controller with it.
    - {from: power, to: controller, probability: 10%}
