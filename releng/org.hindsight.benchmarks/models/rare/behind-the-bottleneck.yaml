parameters: {K: 21}
sources: {s: {rate: 1, to: a}}
queues: {a: {capacity: 2 * K, rate: 2, to: b}, b: {capacity: K, rate: 3.7}}
