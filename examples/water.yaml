# Each junction of an EPANET model, from its reservoir. The model has no failure data, so they go by each link's type.
network: water.inp
service: {from: file, to: file}
measures: [outages]
defaults:
  links:
    failures_per_km_year: 0.2
    mttr: 12 h
    by:
      type:
        pump: {failures_per_year: 2, mttr: 2 days}
