package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * Leaves open which class a customer has for as long as it stands in line. That is exact where only Poisson sources feed
 * the line, and nothing there heeds classes: each in line then has a class of its own drawing, whatever the state. A line
 * of n has one state in place of 2^n.
 */
final class Veil {
    /** In place of the class of one who is veiled. */
    static final int UNKNOWN = Token.CLASS.most();

    private final int[] classes;

    /** By class, its share of the arrivals. */
    private final double[] shares;

    private Veil(int[] classes, double[] rates) {
        this.classes = classes;
        double total = Arrays.stream(rates).sum();
        shares = Arrays.stream(rates).map(rate -> rate / total).toArray();
    }

    /** Empty where it would be wrong, or of no use. */
    static Optional<Veil> over(CustomerNetwork network, Station station) {
        RouteSpec.Destination here = RouteSpec.Destination.queue(station.number);
        double[] rates = new double[network.classes().size()];
        long plainRoutes = 0;
        for (SourceSpec source : network.sources()) {
            if (source.arrivals() instanceof SourceSpec.Poisson poisson
                    && poisson.rate().isConstant()) {
                for (RouteSpec route : source.routes()) {
                    if (route.destinations().equals(List.of(here))
                            && route.probability().isConstant()
                            && route.choice() != RouteSpec.Choice.ALL) {
                        plainRoutes++;
                        rates[route.classAfter(source.customerClass())] += route.isFor(source.customerClass())
                                ? poisson.rate().value() * route.probability().value()
                                : 0;
                    }
                }
            }
        }
        int[] classes =
                IntStream.range(0, rates.length).filter(each -> rates[each] > 0).toArray();
        boolean isOnlyWayIn = network.routes()
                                .filter(route -> route.destinations().contains(here))
                                .count()
                        == plainRoutes
                && network.classes().stream().noneMatch(each -> each.start() == station.number);
        return classes.length > 1 && isOnlyWayIn && treatsAlike(station, classes)
                ? Optional.of(new Veil(classes, rates))
                : Optional.empty();
    }

    private static boolean treatsAlike(Station station, int[] classes) {
        Stages patience = station.patience[classes[0]];
        return !station.ranks()
                && station.regions.isEmpty()
                && Arrays.stream(classes)
                        .allMatch(each -> patience == null
                                ? station.patience[each] == null
                                : patience.isSameAs(station.patience[each]));
    }

    /** A veiled customer. Its entry is that of some open class, whose patience it has. */
    long cover() {
        return Token.CLASS.set(Token.newcomer(classes[0]), UNKNOWN);
    }

    /** Draws the class of one who leaves the line. */
    long lift(Draws draws) {
        int customerClass = classes[draws.among(classes.length)];
        draws.weigh(shares[customerClass]);
        return Token.newcomer(customerClass);
    }

    double shareOf(int customerClass) {
        return shares[customerClass];
    }
}
