name: Production line with small buffers and rework
notes: >-
  Rates are parts an hour. A machine whose next buffer is full keeps its part. One part in twelve fails inspection and
  goes back to be ground again. How much output does each extra buffer place buy?
parameters:
  buffer: 4
sources:
  blanks: {rate: 28, to: lathe}
queues:
  lathe: {capacity: 10, rate: 32, to: mill, if-full: block}
  mill: {capacity: buffer + 2, servers: 2, rate: 16, to: grinder, if-full: block}
  grinder: {capacity: buffer + 1, rate: 35, to: inspection, if-full: block}
  inspection:
    capacity: buffer + 1
    rate: 45
    routes:
      - {to: grinder, probability: 1/12, if-full: block}
measures:
  mill starved: mill == 0
