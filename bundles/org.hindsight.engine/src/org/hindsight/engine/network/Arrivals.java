package org.hindsight.engine.network;

import java.util.List;
import java.util.Objects;

/** A Poisson source. Customers for whom no route is drawn never enter: they count as neither served nor lost. */
public final class Arrivals {
    private final String name;
    private final double rate;
    private final List<Routing> routes;
    private final double enteringRate;

    /** @throws IllegalArgumentException if a route blocks, since a source has nowhere to hold a customer */
    public Arrivals(String name, double rate, List<Routing> routes) {
        Require.that(routes.stream().noneMatch(Routing::blocks), "a source cannot block");
        Require.leftOver(routes);
        this.name = Objects.requireNonNull(name);
        this.rate = Require.rate(rate);
        this.routes = List.copyOf(routes);
        this.enteringRate =
                rate * routes.stream().mapToDouble(Routing::probability).sum();
    }

    public String name() {
        return name;
    }

    public double rate() {
        return rate;
    }

    public List<Routing> routes() {
        return routes;
    }

    /** The rate of customers who take a route, whether or not they find room. */
    public double enteringRate() {
        return enteringRate;
    }
}
