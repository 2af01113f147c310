name: Fast server with a slow one in reserve
notes: The slow server helps only once the fast one has a backlog. From which backlog on is that worth it?
parameters: {backlog: 3}
queues:
  fast: {capacity: 10, rate: 1}
  slow: {capacity: 3, rate: 0.3}
events:
  - {kind: threshold-arrival, rate: 0.9, queues: [fast, slow], threshold: backlog}
