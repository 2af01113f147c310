name: Connection pool of a web service
notes: >-
  A request does some work on one of four cores, then holds a database connection for its query. One query in twenty is a
  slow report. How many connections answer 99% of requests within 400 ms?
time-unit: ms
parameters:
  connections: 6
sources:
  requests: {rate: 200/s, to: cores}
queues:
  cores: {servers: 4, time: exponential(8ms), to: pool}
  pool:
    servers: connections
    time: hyperexponential(95%, 15ms, 200ms)
measures:
  p99: percentile(network.responseTime, 99)
  median: percentile(network.responseTime, 50)
