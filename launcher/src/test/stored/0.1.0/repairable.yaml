repairable:
  components:
    - {name: controller, count: 3, needed: 1, mtbf: 2 years, mttr: 8h}
    - {name: power, count: 2, needed: 1, mtbf: 10 years, mttr: 4h}
    - {name: disk, count: 10, needed: 8, failure_rate: 0.05/year, mttr: 2 days}
  crews: 2
  propagation:

    - {from: power, to: controller, probability: 10%}
stop: {samples: 2032}
seed: 1
