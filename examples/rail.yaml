# How likely is a train to lose touch with its controller?
#
# Two independent networks, red and blue, join them. In each, the train's modem reaches the three radios of the
# nearest trackside unit, which hangs on a fibre ring of 16 switches; the controller is wired to one switch of that
# ring. Any piece of equipment is down with probability 1e-9, and the links between them never fail.
#
# Each network has four single points of failure: the modem, the trackside unit and the two switches at which the
# route enters and leaves the ring. So both are down with a probability close to (4e-9)^2 = 1.6e-17.
network: dual-ring.csv
terminals: [train, controller]
terminals_fail: false # the question is about the network, not about the train or the controller
defaults:
  nodes: {failure: 1e-9}
