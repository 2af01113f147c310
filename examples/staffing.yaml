name: Staffing a phone line
notes: >-
  Callers hang up if they wait too long, and then count against the service level. How many agents answer 80% of calls
  within 20 seconds?
time-unit: min
parameters:
  agents: 20
sources:
  callers: {rate: 300/h, to: team}
queues:
  team:
    servers: agents
    time: exponential(4min)
    patience: exponential(3min)
measures:
  level: share(team.waitingTime <= 20s)
