name: A line with rework and no exponential time
sources:
  parts: {interval: 'erlang(1.25, 2)', to: cut}
queues:
  cut: {time: 'lognormal(0.9, 0.7)', to: weld}
  weld: {servers: 2, time: 'gamma(1.7, 1.2)', to: test}
  test: {time: 'uniform(0.4, 1.2)', to: weld, probability: 0.1}
measures:
  atCut: cut.meanLength
  atWeld: weld.meanLength
  through: network.responseTime
