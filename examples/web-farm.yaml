name: Web farm behind a load balancer
notes: >-
  Rates are requests a second. The balancer sends each request where it expects the shortest wait, so the new server
  takes more than the two old ones. Two requests in five also query the database.
parameters:
  requests: 330
  backlog: 6
sources:
  clients:
    rate: requests
    routes:
      - to: [new, old 1, old 2]
        choose: index      # the expected milliseconds to finish, at each queue length
        index:
          new: [5, 10, 15, 20, 25, 30]
          old 1: [10, 20, 30, 40, 50, 60]
          old 2: [10, 20, 30, 40, 50, 60]
queues:
  new: {capacity: backlog, rate: 200, to: database, probability: 0.4}
  old 1: {capacity: backlog, rate: 100, to: database, probability: 0.4}
  old 2: {capacity: backlog, rate: 100, to: database, probability: 0.4}
  database: {capacity: 12, rates: [90, 150, 180, 190]}
measures:
  all busy: new > 0 and `old 1` > 0 and `old 2` > 0
