name: Two pairs of machines that block after service
sources:
  parts: {rate: 1, to: cut}
queues:
  cut: {rate: 1.6, to: weld, if-full: wait}
  weld: {capacity: 3, rate: 1.6, to: clean}
  clean: {rate: 1.8, to: paint, if-full: wait}
  paint: {capacity: 3, servers: 2, rate: 0.8}
measures:
  through: network.responseTime
  cutWait: cut.waitingTime
