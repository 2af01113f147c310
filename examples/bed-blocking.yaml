name: Stroke ward with bed blocking
notes: >-
  A patient who is fit for rehabilitation keeps the acute bed until a place is free there, and new patients go to another
  hospital when the ward is full. How many places in rehabilitation keep those sent away under 5%?
time-unit: d
parameters:
  beds: 12                 # on the ward
  places: 8                # in rehabilitation
sources:
  admissions: {rate: 1.2/d, to: ward}
queues:
  ward:
    servers: beds
    waiting-room: 0
    time: lognormal(5d, 4d)
    routes:
      - {to: rehabilitation, probability: 35%, if-full: wait}
  rehabilitation:
    servers: places
    waiting-room: 0
    time: gamma(21d, 12d)
measures:
  blocked beds: beds * ward.blockedShare
