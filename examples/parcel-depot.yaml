name: Parcel depot with pallets and vans
notes: >-
  Rates are per hour. Parcels come singly and on pallets of six, which are turned away unless all six fit. A van leaves
  when four parcels are sorted, and now and then a customer calls a parcel back.
parameters:
  shelves: 20
sources:
  counter: {rate: 5, to: intake}
queues:
  intake: {capacity: shelves, servers: 2, rate: 7, to: loading bay, if-full: block}
  loading bay: {capacity: 12}
events:
  - {name: pallets, kind: batch-arrival, rate: 1, queues: [intake], size: 6}
  - {name: vans, kind: batch-service, rate: 4, queues: [loading bay], size: 4}
  - {name: recalls, kind: negative-arrival, rate: 0.1, queues: [intake]}
