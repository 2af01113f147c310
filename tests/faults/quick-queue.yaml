sources: {s: {rate: 0.06, to: a}}
queues: {a: {capacity: 21, rate: 28}}
measures: {cost: a + 7250 * (a >= 17)}
