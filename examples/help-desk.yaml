name: Help desk with overflow, escalation and rework
notes: >-
  Three agents take calls, with five more callers on hold. When all eight places are taken, calls go to a backup
  desk. Three calls in ten need an expert, and stay with their agent while the experts' line is full.
parameters:
  load: 4.2                # calls a minute
sources:
  calls:
    rate: load
    routes:
      - to: [front, backup]
queues:
  front:
    capacity: 8
    servers: 3
    rate: 1.2
    routes:
      - {to: expert, probability: 0.3, if-full: block}
  backup: {capacity: 4, rate: 0.9}
  expert:
    capacity: 5
    rates: [1.0, 1.4, 1.6] # colleagues lend a hand as the line grows
    routes:
      - {to: front, probability: 0.1}
measures:
  congested: front + backup >= 10
