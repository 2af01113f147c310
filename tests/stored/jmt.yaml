name: For JMT
sources:
  calls: {rate: 1.5, routes: [{to: north, probability: 0.4}, {to: [east, west], probability: 0.3, choose: shortest}, {to: [west, east], probability: 0.3, choose: shortest}]}
queues:
  north: {capacity: 4, servers: 2, rate: 0.6, to: east, probability: 0.25}
  east: {capacity: 3, rate: 1}
  west: {capacity: 3, rate: 0.8, to: north, probability: 0.1}
