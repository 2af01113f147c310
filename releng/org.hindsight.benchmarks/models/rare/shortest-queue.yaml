parameters: {K: 12}
sources: {s: {rate: 1, to: [a, b, c], choose: shortest}}
queues: {a: {capacity: K, rate: 0.75}, b: {capacity: K, rate: 0.75}, c: {capacity: K, rate: 0.75}}
