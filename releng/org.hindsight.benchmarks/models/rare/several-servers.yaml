parameters: {K: 24}
sources: {s: {rate: 4, to: a}}
queues:
  a: {capacity: K + 6, servers: 6, rate: 1.7, to: b}
  b: {capacity: K + 4, servers: 4, rate: 2.7}
