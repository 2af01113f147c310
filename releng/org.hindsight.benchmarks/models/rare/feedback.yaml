parameters: {K: 23}
sources: {s: {rate: 1, to: a}}
queues:
  a: {capacity: K, rate: 5, to: b}
  b: {capacity: K, rate: 5, to: a, probability: 0.35}
