name: Two access switches sharing an uplink
notes: >-
  Rates are packets a millisecond. Packets are dropped at a full buffer. How many packets must the buffers hold to
  drop at most one in a million?
parameters:
  C: 32
sources:
  offices: {rate: 55, to: east}
  labs: {rate: 45, to: west}
queues:
  east: {capacity: C, rate: 80, to: uplink, probability: 0.8}
  west: {capacity: C, rate: 80, to: uplink, probability: 0.9}
  uplink: {capacity: C, rate: 100}
