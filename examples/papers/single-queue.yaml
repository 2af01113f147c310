name: One queue (Dopper, Gaujal and Vincent 2006, section 4)
parameters: {q: 0.5, C: 10}
sources:
  in: {rate: 1 - q, to: Q}
queues:
  Q: {capacity: C, rate: q}
