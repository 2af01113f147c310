name: Emergency department and its wards
notes: >-
  Rates are patients a day. A patient who needs a ward goes to the emptier of two, and keeps the treatment bay while
  both are full. Ambulances are diverted when the department has no room.
parameters:
  arrivals: 70
  beds: 30                 # in each ward
sources:
  ambulances: {rate: arrivals, to: emergency}
queues:
  emergency:
    capacity: 20
    servers: 12
    rate: 24 / 3.5         # three and a half hours in a bay
    routes:
      - {to: [north ward, south ward], choose: shortest, probability: 0.18, if-full: block}
      - {to: intensive care, probability: 0.03, if-full: block}
  intensive care:
    capacity: 8
    servers: 8
    rate: 1/3
    routes:
      - {to: [north ward, south ward], choose: shortest, probability: 0.8, if-full: block}
  north ward: {capacity: beds, servers: beds, rate: 1/4}
  south ward: {capacity: beds, servers: beds, rate: 1/4}
measures:
  no ward bed free: "`north ward` + `south ward` == 2 * beds"
