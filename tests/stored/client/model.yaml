name: Two desks
parameters: {load: 1}
sources: {door: {rate: load, to: [front, back]}}
queues:
  front: {capacity: 4, rate: 0.8}
  back: {capacity: 3, rate: 0.5}
events:
  - {kind: client-clearing, rate: 0.2, queues: [front], least: 1}
  - {kind: client-clearing, rate: 0.1, queues: [back], least: 2}
