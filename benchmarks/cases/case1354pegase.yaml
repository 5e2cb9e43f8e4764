# From MATPOWER.
network: ../real/case1354pegase.m
terminals: [7903, 2481]
defaults:
  links: {failure: 0.01}
