package org.hindsight.model.internal.jmt;

import java.util.List;
import java.util.stream.Stream;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Region;

/** Builds a region for each limit of a capacity region. */
final class RegionBuilder {
    private final Draft draft;

    RegionBuilder(Draft draft) {
        this.draft = draft;
    }

    void add(JmtRegion given) {
        List<Visit> visits = given.members.stream()
                .flatMap(member -> draft.visits.at(member).stream())
                .toList();
        List<JmtClass> classes =
                visits.stream().map(Visit::customers).distinct().toList();
        for (JmtRegion.Limit limit : given.limits) {
            if (classes.stream().anyMatch(customers -> Double.isFinite(limit.room(customers)))) {
                check(given, limit, visits);
                add(given, limit, classes);
            }
        }
    }

    private void check(JmtRegion given, JmtRegion.Limit limit, List<Visit> visits) {
        for (Visit visit : visits) {
            JmtStation station = visit.station();
            if (station.role == JmtStation.Role.JOIN
                    || station.isFork()
                    || station.role == JmtStation.Role.SOURCE
                    || station.role == JmtStation.Role.SINK) {
                draft.objections.unknown(given.element, given + " holds " + station + ", a fork, join, source or sink");
            }
            if (station.regions.size() > 1) {
                draft.objections.refuse(given.element, station + " lies in two capacity regions", "Keep one.");
            }
            for (Step step : draft.visits.steps(visit)) {
                JmtClass before = visit.customers();
                JmtClass after = step.becomes();
                if (after != before
                        && (!limit.places().get(before).equals(limit.places().get(after))
                                || Double.isFinite(Math.min(
                                        limit.byClass().get(before),
                                        limit.byClass().get(after))))) {
                    draft.objections.warn(
                            station.node,
                            station + " switches classes inside " + given
                                    + ", whose limits tell them apart; here a customer counts in its present class",
                            "JMT's count may differ, so switch outside the region to compare the two.");
                }
            }
        }
    }

    private void add(JmtRegion given, JmtRegion.Limit limit, List<JmtClass> classes) {
        Region region = Draft.FACTORY.createRegion();
        region.setName(given.element.name() + (limit.label().isEmpty() ? "" : " (" + limit.label() + ")"));
        draft.source.mark(region, null, given.element.line());
        draft.network.getRegions().add(region);
        for (JmtStation member : given.members) {
            Stream.of(Draft.Part.values())
                    .flatMap(part -> draft.queue(member, part).stream())
                    .forEach(region.getQueues()::add);
        }
        boolean anyWaits = classes.stream().anyMatch(given::keepsWaiting);
        region.setIfFull(anyWaits ? IfFull.WAIT : IfFull.LOSE);
        if (classes.size() == 1) {
            region.setCapacity(count(given, region.getName(), limit.room(classes.get(0))));
            return;
        }
        if (Double.isFinite(limit.total())) {
            region.setCapacity(count(given, region.getName(), limit.total()));
        }
        for (JmtClass customers : classes) {
            if (Double.isFinite(limit.byClass().get(customers))) {
                region.getCapacityByClass()
                        .add(draft.valueFor(
                                customers,
                                count(
                                        given,
                                        region.getName() + "_" + customers.name(),
                                        limit.byClass().get(customers))));
            }
            if (limit.places().get(customers) != 1) {
                region.getSizes()
                        .add(draft.valueFor(
                                customers, Draft.number(limit.places().get(customers))));
            }
            if (anyWaits && given.drops(customers)) {
                region.getIfFullByClass().add(draft.valueFor(customers, IfFull.LOSE.getLiteral()));
            }
        }
        if (classes.stream()
                        .filter(given::keepsWaiting)
                        .map(customers -> customers.priority)
                        .distinct()
                        .count()
                > 1) {
            region.setOrder(Order.PRIORITY);
        }
    }

    private String count(JmtRegion given, String stem, double value) {
        return draft.parameter(stem + "_capacity", Long.toString((long) value), given.element)
                .getName();
    }
}
