name: Bottling line with breakdowns
notes: >-
  The filler never lacks crates, but each machine stops when the conveyor after it is full, so a jam soon halts the whole
  line. How many crates must each conveyor hold for the line to pack 95 an hour?
time-unit: min
parameters:
  conveyor: 4              # crates between two machines
sources:
  crates: {rate: unlimited, to: filler}
queues:
  filler:
    waiting-room: 0
    time: triangular(26s, 30s, 34s)
    fails-after: exponential(1h)
    repair: lognormal(5min, 3min)
    to: labeller
    if-full: wait
  labeller:
    waiting-room: conveyor
    time: triangular(24s, 28s, 32s)
    fails-after: exponential(20min)
    repair: exponential(2min)
    to: packer
    if-full: wait
  packer:
    waiting-room: conveyor
    time: triangular(22s, 27s, 35s)
    fails-after: exponential(40min)
    repair: lognormal(4min, 3min)
measures:
  hourly: network.throughput * 1h
