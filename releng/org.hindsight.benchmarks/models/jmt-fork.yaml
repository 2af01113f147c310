name: Requests that fork to three shards and are merged
sources:
  requests: {rate: 1, to: parse}
queues:
  parse: {rate: 2, to: [a, b, c], choose: all}
  a: {rate: 1.4, to: all}
  b: {rate: 1.5, to: all}
  c: {rate: 1.6, to: all}
  merge: {rate: 2}
joins:
  all: {to: merge}
measures:
  through: network.responseTime
  atA: a.meanLength
