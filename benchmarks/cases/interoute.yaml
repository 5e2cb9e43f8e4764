# From the Internet Topology Zoo.
network: ../real/Interoute.gml
terminals: [London, Sofia]
defaults:
  links: {failure: 0.01}
