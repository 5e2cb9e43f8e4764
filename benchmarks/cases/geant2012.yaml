# From the Internet Topology Zoo.
network: ../real/Geant2012.gml
terminals: [UK, GR]
defaults:
  links: {failure: 0.01}
