parameters: {K: 25}
sources: {s: {rate: 1, to: a}}
queues:
  a: {capacity: K, rate: 3, to: b, if-full: block}
  b: {capacity: 10, rate: 2.35}
