# The rail network of rail.yaml through time, with two crews and a stock of radios.
#
# The train's two modems and the radios that they reach are of one type. One that fails takes a spare, and a new one
# takes six weeks to come. Repairs take a day on average, and now and then far longer.
# To see how many crews and spares are enough:
#
#   netrel sweep examples/rail-maintenance.yaml --precision 0.05 --vary maintenance.crews=1,2,3
#   netrel sweep examples/rail-maintenance.yaml --precision 0.05 --vary maintenance.spares.radios.stock=0,1,2,3
network: dual-ring.csv
terminals: [train, controller]
terminals_fail: false
defaults:
  nodes: {mtbf: 20 years, mttr: 1 day}
measures: [outages]
maintenance:
  crews: 2
  repair: {law: lognormal, sigma: 0.8}
  horizon: 1 year
  spares:
    - name: radios
      nodes: [red-modem, red-radio-9-1, red-radio-9-2, red-radio-9-3, blue-modem, blue-radio-9-1, blue-radio-9-2, blue-radio-9-3]
      stock: 1
      lead_time: 6 weeks
