package org.hindsight.model.internal.jmt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.network.Choice;

/**
 * Finds whether a JMT model is a Markov chain on the lengths of its queues, and fills its stations in as such. That
 * form has exact samples.
 */
final class ChainForm {
    private final JmtModel model;
    private final JmtClass customers;
    /** What is in the way here is no obstacle to the import, so nobody hears of it. */
    private final Objections objections = new Objections(new SourceMap(""));

    final Ways ways = new Ways();

    private ChainForm(JmtModel model) {
        this.model = model;
        customers = model.classes().values().iterator().next();
    }

    static Optional<ChainForm> of(JmtModel model) {
        return Optional.of(new ChainForm(model)).filter(ChainForm::fits);
    }

    /** The sources that have arrivals, and the queues. */
    List<JmtStation> stations() {
        return model.stations().values().stream()
                .filter(station -> station.role == JmtStation.Role.QUEUE
                        || station.role == JmtStation.Role.SOURCE && station.rate > 0)
                .toList();
    }

    private boolean fits() {
        if (model.needsClasses() || !model.stations().values().stream().allMatch(this::fill)) {
            return false;
        }
        stations().forEach(ways::from);
        return objections.isEmpty()
                && ways.fit()
                && stations().stream().map(station -> station.role).distinct().count() == 2;
    }

    private boolean fill(JmtStation station) {
        Visit visit = new Visit(station, customers);
        if (station.role == JmtStation.Role.SINK
                || station.role == JmtStation.Role.SOURCE
                        && visit.times().filter(TimeReader::isDisabled).isPresent()) {
            return true;
        }
        if (station.role == JmtStation.Role.QUEUE || station.role == JmtStation.Role.SOURCE) {
            station.rate = visit.times()
                    .map(new TimeReader(station, objections)::read)
                    .orElse(JmtLaw.ZERO)
                    .rate();
        }
        for (Step step : RoutingReader.read(model, visit, objections)) {
            if (step.choice() == Choice.FEWEST) {
                station.routesToShortest = true;
            } else if (step.isPlain() && step.byLoad().isEmpty()) {
                station.next.merge(step.targets().get(0), step.probability(), Double::sum);
            } else {
                return false;
            }
        }
        return station.role != JmtStation.Role.JOIN
                && !Double.isNaN(station.rate)
                && (station.role != JmtStation.Role.QUEUE || Orders.isBlind(visit))
                && Stream.of("Reneging", "Balking")
                        .allMatch(kind -> visit.impatience(kind).isEmpty())
                && settleCapacity(visit)
                && (station.role == JmtStation.Role.QUEUE || station.capacity != 0);
    }

    /** A region that drops around one station is a capacity. A waiting queue only tells those who wait apart. */
    private boolean settleCapacity(Visit visit) {
        JmtStation station = visit.station();
        if (station.regions.stream().anyMatch(region -> region.members.size() > 1 || !region.drops(customers))) {
            return false;
        }
        double room = station.regions.stream()
                .mapToDouble(region -> region.room(customers))
                .min()
                .orElse(JmtStation.UNBOUNDED);
        boolean regionBinds =
                room != JmtStation.UNBOUNDED && (station.size == JmtStation.UNBOUNDED || room <= station.size);
        boolean drops = visit.whenFull() == Visit.WhenFull.DROP;
        station.capacity = drops && !regionBinds ? station.size : (int) room;
        station.hidesCustomers = !drops && !regionBinds;
        return !station.hidesCustomers
                || visit.whenFull() == Visit.WhenFull.WAIT
                        && !station.isProcessorSharing()
                        && !station.isDelay()
                        && station.size >= station.servers;
    }
}
