# The service levels of the fibre network of fibre.yaml: how often, and for how long, is each town cut off from both of the
# network's gateways?
title: Service levels of the fibre ring
network:
  links: fibre-links.csv
  nodes: service-sites.csv
service: {from: [Utrecht, Almere], to: all}
measures: [outages]
defaults:
  links: {failures_per_km_year: 0.002, mttr: 12 h}
  nodes: {mttr: 4 h}
  shocks: {mtbf: 80 years, mttr: 2 days}
