format-version: 1
name: Every feature, façade & "quotes" <too>
notes: "A model with all that a file can hold.\nIts notes have two lines."
parameters:
  load: 1.2
  C: 2
  half: load / 2
sources:
  calls:
    notes: Most of the work.
    rate: load
    routes:
      - {to: [front desk, back], probability: 50%}
      - {to: [front desk, back], probability: 0.25, choose: shortest}
      - {to: [back, expert], probability: 0.25, choose: index, index: {back: [0, 2], expert: [1, 1.5, C + 1]}}
  mail: {rate: half, to: back}
queues:
  front desk:
    notes: Blocks when the expert is full.
    capacity: C + 1
    servers: 2
    rate: 0.8
    routes:
      - {to: expert, probability: 0.3, if-full: block}
  back:
    capacity: C
    rate: 1.3
    routes:
      - {to: front desk, probability: 0.1}
  expert: {capacity: 2, rates: [1, 1.4]}
  store: {capacity: 2, rate: 0.9}
events:
  - {name: bus, kind: batch-arrival, rate: 0.1, queues: [front desk], size: 2, accept: part, notes: Two at once.}
  - {kind: batch-arrival, rate: 0.1, queues: [store], size: C}
  - {kind: batch-service, rate: 0.2, queues: [back, store], size: 2}
  - {kind: negative-arrival, rate: 0.05, queues: [expert]}
  - {kind: fork, rate: 0.1, queues: [front desk, expert, store]}
  - {kind: join, rate: 0.1, queues: [back, expert, store]}
  - {kind: shortest-arrival, rate: 0.1, queues: [expert, store]}
  - {kind: shortest-service, rate: 0.1, queues: [front desk, back, store], server: 2}
measures:
  crowded: '`front desk` + back >= 4'
  cost: if(expert > 0, 2 * expert, 0) + max(store, 1) ^ 2
layout:
  sources:
    calls: [20, 40]
    mail: [20, 160]
  queues:
    front desk: [200, 40]
    back: [200, 160]
    expert: [400, 40]
    store: [400, 160]
  events:
    1: [120, -30]
