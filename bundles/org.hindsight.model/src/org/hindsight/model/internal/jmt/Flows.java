package org.hindsight.model.internal.jmt;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.model.network.Queue;

/** The results of the imported network by JMT's stations and classes, also where a station has no queue of its own. */
final class Flows {
    private final Draft draft;
    private final Visits visits;
    /** The means of times that the measure in hand uses. Each must be a measure of its own, whose name is its text. */
    final Set<String> means = new LinkedHashSet<>();

    private final Map<Visit, Sum> passing = new HashMap<>();

    Flows(Draft draft) {
        this.draft = draft;
        visits = draft.visits;
    }

    /** @param customers null for all */
    List<Visit> at(JmtStation station, JmtClass customers) {
        return visits.at(station).stream()
                .filter(visit -> customers == null || visit.customers() == customers)
                .toList();
    }

    private String prefix(JmtClass customers) {
        return customers == null || draft.classes.size() < 2 ? "" : "classes." + Draft.quoted(customers.name()) + ".";
    }

    Sum ofNetwork(JmtClass customers, String key) {
        return Sum.of(prefix(customers) + "network." + key);
    }

    /** 0 if the station has no such queue, or the class never comes. */
    Sum of(JmtStation station, Draft.Part part, JmtClass customers, String key) {
        String prefix = visits.at(station).size() > 1 ? prefix(customers) : "";
        return draft.queue(station, part)
                .filter(queue -> !at(station, customers).isEmpty())
                .map(Queue::getName)
                .map(name -> Sum.of((prefix.isEmpty() && !name.matches("(network|queues|classes|measures)(\\..*)?")
                                ? ""
                                : prefix + "queues.")
                        + Draft.quoted(name) + "." + key))
                .orElse(Sum.ZERO);
    }

    Sum of(JmtStation station, JmtClass customers, String key) {
        return of(station, Draft.Part.MAIN, customers, key);
    }

    /** The mean of a time over those who are served. */
    Sum ofServed(Sum time) {
        String mean = "mean(" + time + ")";
        means.add(mean);
        return Sum.of(Draft.quoted(mean));
    }

    boolean has(JmtStation station, Draft.Part part) {
        return draft.queue(station, part).isPresent();
    }

    /** The rate at which it sends customers on, by the class in which they came. */
    Sum through(JmtStation station, JmtClass customers) {
        if (has(station, Draft.Part.MAIN)) {
            return of(station, customers, "throughput");
        }
        return Sum.over(at(station, customers), this::through);
    }

    Sum through(Visit visit) {
        JmtStation station = visit.station();
        if (has(station, Draft.Part.MAIN)) {
            return of(station, visit.customers(), "throughput");
        }
        if (station.role == JmtStation.Role.SOURCE) {
            return made(visit);
        }
        if (!passing.containsKey(visit)) {
            // Only joins can lie on a loop without a queue.
            passing.put(visit, null);
            try {
                passing.put(visit, visits.forksOf(station).isEmpty() ? sent(visit) : joined(visit));
            } finally {
                passing.remove(visit, null);
            }
        }
        return Optional.ofNullable(passing.get(visit)).orElseThrow(() -> new LeftOut("it lies on a loop of joins"));
    }

    private Sum made(Visit visit) {
        JmtLaw law = visits.law(visit);
        if (has(visit.station(), Draft.Part.EXIT) && (draft.stalling.contains(visit) || !law.hasTrueMean())) {
            return of(visit.station(), Draft.Part.EXIT, visit.customers(), "throughput");
        }
        if (!law.hasTrueMean()) {
            throw new LeftOut("the rate of " + visit.station() + " is not among the results");
        }
        return Sum.of((law.isExponential() ? "" : "1 / ")
                + draft.lawParameters.get(visit).getName());
    }

    private Sum joined(Visit visit) {
        List<Visit> forks = visits.forksOf(visit.station()).stream()
                .filter(fork -> fork.customers() == visit.customers())
                .toList();
        if (!forks.stream().allMatch(this::alwaysJoins)) {
            throw new LeftOut("not every customer who is forked is joined there");
        }
        return Sum.over(forks, this::through)
                .plus(Sum.over(
                        visits.origins(visit).stream()
                                .filter(origin -> visits.forksAround(origin).contains(null)
                                        && !origin.station().isFork())
                                .toList(),
                        origin -> between(origin, visit)));
    }

    /** The visits that its tasks make, at any depth. */
    List<Visit> inside(Visit fork) {
        return visits.all().stream()
                .filter(visit -> visits.forksAround(visit).contains(fork))
                .toList();
    }

    boolean alwaysJoins(Visit fork) {
        return visits.joinsOf(fork).size() == 1
                && visits.steps(fork).stream().allMatch(step -> step.tasks().stream()
                        .anyMatch(tasks -> tasks.probabilities().stream()
                                        .mapToDouble(share -> share)
                                        .sum()
                                > 1 - Ways.ROUNDING))
                && inside(fork).stream()
                        .noneMatch(visit -> loses(visit) || visit.station().role == JmtStation.Role.SINK);
    }

    /** Whether its customers may be dropped, balk or renege. */
    boolean loses(Visit visit) {
        return visit.mayBeDropped() && !visit.customers().isClosed
                || visit.station().regions.stream().anyMatch(region -> region.drops(visit.customers()))
                || Stream.of("Reneging", "Balking")
                        .anyMatch(kind -> visit.impatience(kind).isPresent());
    }

    /** The rate at which others send it customers or tasks. */
    Sum sent(Visit visit) {
        return Sum.over(visits.origins(visit), origin -> between(origin, visit));
    }

    Sum between(Visit origin, Visit next) {
        double share = 0;
        for (Step step : visits.steps(origin)) {
            if (step.visits().contains(next)
                    && (step.compares() || !step.byLoad().isEmpty())) {
                throw new LeftOut(
                        "the flow from " + origin.station() + " to " + next.station() + " is not among the results");
            }
            share += step.probability()
                    * (step.isFork()
                            ? meanTasks(step, next)
                            : Collections.frequency(step.visits(), next)
                                    / (double) step.targets().size());
        }
        return through(origin).times(share);
    }

    private static double meanTasks(Step step, Visit next) {
        double drawn =
                step.sample() == 0 ? 1 : step.sample() / (double) step.targets().size();
        return drawn
                * step.tasks().stream()
                        .filter(tasks -> next.equals(new Visit(tasks.target(), tasks.customers())))
                        .flatMapToDouble(
                                tasks -> IntStream.range(0, tasks.counts().size())
                                        .mapToDouble(each -> tasks.counts().get(each)
                                                * tasks.probabilities().get(each)))
                        .sum();
    }

    /** The mean number in all the queues that stand for the station. */
    Sum present(JmtStation station, JmtClass customers) {
        return Sum.over(
                Stream.of(Draft.Part.MAIN, Draft.Part.OVERFLOW, Draft.Part.ORBIT, Draft.Part.EXIT)
                        .filter(part -> takesTime(station, part))
                        .toList(),
                part -> of(station, part, customers, "meanLength"));
    }

    private boolean takesTime(JmtStation station, Draft.Part part) {
        return draft.queue(station, part)
                .filter(queue -> !JmtLaw.ZERO.text().equals(queue.getTime()) || !"unlimited".equals(queue.getServers()))
                .isPresent();
    }

    /** The mean number who are served and wait for room elsewhere. */
    Sum blocked(JmtStation station, JmtClass customers) {
        if (at(station, customers).stream().noneMatch(draft.blockers::containsKey)) {
            return Sum.ZERO;
        }
        if (has(station, Draft.Part.EXIT)) {
            return of(station, Draft.Part.EXIT, customers, "blockedShare");
        }
        Sum share = of(station, customers, "blockedShare");
        return Sum.of(draft.queue(station, Draft.Part.MAIN).orElseThrow().getServers())
                .times(share);
    }
}
