# Methods composed at run time: zvis looks one step ahead through two reductions, and is steered by a mix of
# mincut and minpath whose weight a Robbins-Monro pilot learns. The result reports that weight.
network: dodecahedron.csv
terminals: [1, 20]
defaults:
  links: {failure: 0.01}
estimator:
  name: zvis
  reductions: [series, parallel]
  reduce: look-ahead
  approximator: {name: mix, alpha: robbins-monro}
stop: {precision: 0.001, time: 60s}
seed: 1
