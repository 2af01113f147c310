package org.hindsight.model.internal.validation;

import java.util.List;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** The rules for a source's arrivals, its class and what its routes may do. */
final class SourceRules {
    private final Network network;
    private final NetworkValues values;
    private final RouteRules routes;
    private final Findings findings;

    SourceRules(Network network, NetworkValues values, RouteRules routes, Findings findings) {
        this.network = network;
        this.values = values;
        this.routes = routes;
        this.findings = findings;
    }

    void check(Source source) {
        checkArrivals(source);
        checkClass(source);
        routes.check(source);
        double routed = routes.total(source, source.getCustomerClass());
        if (source.getRoutes().isEmpty()) {
            findings.error(
                    source,
                    null,
                    Words.name(source) + " leads nowhere",
                    "Name the queue that it feeds, with to or routes.");
        } else if (values.isUnlimited(source)) {
            checkUnlimited(source, routed);
        } else if (routed < 1 - RouteRules.ROUNDING) {
            findings.warning(
                    source,
                    Literals.NODE__ROUTES,
                    "the probabilities of " + Words.name(source) + " add up to " + Words.number(routed)
                            + ", so the other arrivals never enter and count as neither served nor lost",
                    "Make them add up to 1 if that is not meant.");
        }
        for (Route route : source.getRoutes()) {
            // An unlimited source waits for room anyway, so saying so does no harm.
            if (route.getIfFull() == IfFull.BLOCK
                    || route.getIfFull() == IfFull.WAIT && !values.isUnlimited(source) && !Parts.scatters(route)) {
                findings.error(
                        route,
                        Literals.ROUTE__IF_FULL,
                        Words.name(route) + (route.getIfFull() == IfFull.BLOCK ? " blocks" : " waits")
                                + ", but a source has nowhere to hold a customer",
                        "Remove if-full: " + route.getIfFull() + ", or put a queue in between.");
            }
        }
    }

    private void checkArrivals(Source source) {
        if (source.getInterval() == null) {
            values.rate(source);
        } else if (source.getRate() != null) {
            findings.error(
                    source,
                    Literals.SOURCE__INTERVAL,
                    Words.name(source) + " has both rate and interval",
                    "Keep either rate, for Poisson arrivals, or interval, the law of the time between them.");
        }
        if (values.interval(source).filter(law -> law.mean() == 0).isPresent()) {
            findings.error(
                    source,
                    Literals.SOURCE__INTERVAL,
                    "the interval of " + Words.name(source) + " is always 0",
                    "Give it a mean above 0, or write rate: unlimited in its place.");
        }
    }

    private void checkClass(Source source) {
        CustomerClass customers = source.getCustomerClass();
        if (customers == null && !network.getClasses().isEmpty()) {
            findings.error(
                    source,
                    Literals.SOURCE__CUSTOMER_CLASS,
                    Words.name(source) + " has no class, though the model has classes",
                    network.getClasses().stream()
                            .filter(each -> each.getPopulation() == null)
                            .findFirst()
                            .map(open -> "Name the class of its customers, as in class: " + open.getName() + ".")
                            .orElse("Add a class with no population for its customers, and name it with class."));
        } else if (customers != null && customers.getPopulation() != null) {
            findings.error(
                    source,
                    Literals.SOURCE__CUSTOMER_CLASS,
                    Words.name(source) + " brings customers of " + Words.name(customers)
                            + ", which is closed: it has a fixed population",
                    "Give the source a class with no population, or remove the population and start.");
        }
        source.getRoutes().stream()
                .filter(route -> customers != null && !Parts.isFor(route, customers))
                .forEach(route -> findings.error(
                        route,
                        Literals.ROUTE__CUSTOMER_CLASS,
                        Words.name(route) + " is for " + Words.name(route.getCustomerClass())
                                + ", but the source brings only " + Words.name(customers),
                        "To give those who take it another class, write becomes in place of class."));
    }

    private void checkUnlimited(Source source, double routed) {
        boolean varies = source.getRoutes().stream()
                .anyMatch(route -> !values.probabilityFormula(route).names().isEmpty());
        if (varies || routed < 1 - RouteRules.ROUNDING) {
            findings.error(
                    source,
                    Literals.NODE__ROUTES,
                    Words.name(source) + " is unlimited, but the probabilities of its routes "
                            + (varies ? "depend on lengths" : "add up to " + Words.number(routed)),
                    "Give them plain numbers that add up to 1.");
        }
        for (Route route : source.getRoutes()) {
            CustomerClass customers = route.getBecomes() == null ? source.getCustomerClass() : route.getBecomes();
            List<Destination> endless = route.getDestinations().stream()
                    .filter(destination -> !isLimited(destination, customers))
                    .toList();
            // A fork stops as soon as one of its destinations is full.
            if (!endless.isEmpty()
                    && (route.getChoose() != Choice.ALL
                            || endless.size() == route.getDestinations().size())) {
                findings.error(
                        route,
                        Literals.ROUTE__DESTINATIONS,
                        Words.name(source) + " is unlimited and " + Words.name(endless.get(0))
                                + " always has room, so it would fill without end and there is no steady state",
                        "Lead the source to a queue with a capacity, such as capacity: 1, or to one in a region.");
            }
        }
    }

    private boolean isLimited(Destination destination, CustomerClass customers) {
        return destination instanceof Queue queue
                && (values.capacity(queue) != NetworkValues.UNLIMITED
                        || network.getRegions().stream()
                                .filter(region ->
                                        region.getQueues().contains(queue) && values.size(region, customers) > 0)
                                .anyMatch(
                                        region -> Math.min(values.capacity(region), values.capacity(region, customers))
                                                != NetworkValues.UNLIMITED));
    }
}
