parameters: {K: 10}
sources: {s: {rate: 1, to: [a, b]}, t: {rate: 0.15, to: a}}
queues: {a: {capacity: 4 * K, rate: 2.1}, b: {capacity: K, rate: 1.1}}
