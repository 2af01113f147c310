name: 190 erlangs
time-unit: min
parameters: {agents: 200}
sources:
  calls: {rate: 3800/h, to: team}
queues:
  team: {servers: agents, time: exponential(3min)}
measures:
  level: share(team.waitingTime <= 20s)
