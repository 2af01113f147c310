name: Three classes in a service of four stations
classes:
  urgent: {priority: 1}
  normal: {priority: 2}
  batch: {priority: 3}
sources:
  alarms: {rate: 0.2, class: urgent, to: front}
  visits: {rate: 0.5, class: normal, to: front}
  reports: {rate: 0.1, class: batch, to: front}
queues:
  front:
    order: priority
    time: {urgent: exponential(0.5), normal: exponential(0.8), batch: exponential(2)}
    to: app
  app:
    order: shared
    time: {urgent: exponential(0.4), normal: exponential(0.6), batch: exponential(1.5)}
    routes:
      - {to: store, probability: 0.3}
      - {class: batch, to: archive, probability: 0.5}
  store: {servers: 2, rate: 0.25, to: app}
  archive: {rate: 0.12}
measures:
  urgentTime: classes.urgent.network.responseTime
  normalTime: classes.normal.network.responseTime
  batchTime: classes.batch.network.responseTime
