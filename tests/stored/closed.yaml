classes:
  users: {population: 6, start: think}
queues:
  think: {servers: unlimited, time: exponential(5), to: cpu}
  cpu: {rate: 4, routes: [{to: disk, probability: 0.6}, {to: think, probability: 0.4}]}
  disk: {rate: 2, to: cpu}
