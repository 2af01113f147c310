# The model of the checkpoints beside it. They are as releases wrote them: never rewrite any of these files.
parameters: {load: 2.4}
sources:
  calls: {rate: load, routes: [{to: [north, south], choose: shortest}]}
queues:
  north: {capacity: 8, servers: 2, rate: 0.7, routes: [{to: expert, probability: 0.4, if-full: block}]}
  south: {capacity: 6, rate: 1.3, routes: [{to: expert, probability: 0.2}]}
  expert: {capacity: 5, rate: 1}
measures:
  crowded: north + south >= 10
