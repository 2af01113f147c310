name: Twenty users of a processor and two disks
classes:
  users: {population: 20, start: think}
queues:
  think: {servers: unlimited, time: exponential(10), to: cpu}
  cpu:
    rate: 10
    routes:
      - {to: fast, probability: 0.5}
      - {to: slow, probability: 0.3}
      - {to: think, probability: 0.2}
  fast: {rate: 6, to: cpu}
  slow: {rate: 3, to: cpu}
measures:
  atCpu: cpu.meanLength
  atFast: fast.meanLength
  atSlow: slow.meanLength
  rounds: think.throughput
