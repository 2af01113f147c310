name: Callers and auditors
time-unit: min
parameters: {agents: 3}
classes:
  gold: {priority: 1}
  plain: {priority: 2}
  auditors: {population: 2, start: office, priority: 3}
sources:
  calls: {rate: 20/h, class: plain, to: desk}
  vans: {interval: 'uniform(5min, 9min)', class: gold, to: desk}
queues:
  office: {servers: unlimited, time: exponential(30min), to: desk, if-full: wait}
  desk:
    servers: agents
    waiting-room: 8
    order: priority
    time: {gold: 'lognormal(5min, 4min)', plain: exponential(3min), auditors: fixed(2min)}
    patience: {plain: exponential(4min)}
    routes:
      - {class: gold, to: expert, probability: 30%, if-full: wait}
      - {class: auditors, to: office}
  expert: {capacity: 2, time: 'erlang(6min, 2)', fails-after: exponential(2h), repair: fixed(5min)}
measures:
  level: share(desk.waitingTime <= 20s)
  slow: percentile(desk.responseTime, 95)
  cost: 40 * agents + 100 * network.lossRate
