name: Call centre with a voice menu and two teams
notes: >-
  Rates are per minute. Callers pass a voice menu, then wait for sales or support. Support overflows to an outside
  contractor. How many support agents keep lost calls under 1%?
parameters:
  calls: 9
  agents: 24
  hold: 6                  # places on hold for each team
sources:
  callers: {rate: calls, to: menu}
queues:
  menu:
    capacity: 16
    servers: 16
    rate: 1 / 0.75         # 45 seconds
    routes:
      - {to: sales, probability: 25%}
      - {to: [support, contractor], probability: 60%}
  sales: {capacity: 12 + hold, servers: 12, rate: 1/4}
  support: {capacity: agents + hold, servers: agents, rate: 1/5}
  contractor: {capacity: 4, servers: 4, rate: 1/7}
measures:
  callers on hold: max(0, sales - 12) + max(0, support - agents)
