network: dodecahedron.csv
terminals: [1, 20]
defaults:
  links: {failure: 0.1}
estimator:
  name: zvis
  reductions: [series, parallel]
  reduce: look-ahead
  approximator: {name: mix, alpha: robbins-monro}
stop: {samples: 2032}
seed: 1
