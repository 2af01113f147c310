parameters: {K: 39}
sources: {s: {rate: 1, to: a}}
queues: {a: {capacity: K, rate: 4, to: b}, b: {capacity: K, rate: 2}}
