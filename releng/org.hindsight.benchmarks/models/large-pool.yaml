name: 96 connections for 9,600 users
time-unit: s
classes:
  users: {population: 9600, start: think}
queues:
  think: {servers: unlimited, time: exponential(10s), to: pool}
  pool: {servers: 96, time: exponential(100ms), to: think}
measures:
  slow: percentile(pool.waitingTime, 95)
