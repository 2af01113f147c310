package org.hindsight.testing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** How often something held, in each of some named groups of independent runs. Threads may share it. */
public final class Scores {
    private final Map<String, Score> groups = new TreeMap<>();

    /** A run adds 1 to the runs, and to the hits the share of its intervals that held. */
    public record Score(double hits, int runs) {
        public double share() {
            return hits / runs;
        }
    }

    public synchronized void add(String group, double shareThatHeld) {
        groups.merge(
                group, new Score(shareThatHeld, 1), (sum, one) -> new Score(sum.hits() + one.hits(), sum.runs() + 1));
    }

    /** The groups that do not pass, with their scores. */
    public synchronized List<String> failing(Predicate<Score> passes) {
        return groups.keySet().stream()
                .filter(group -> !passes.test(groups.get(group)))
                .map(this::line)
                .toList();
    }

    /** The groups with so few hits that, at this false-alarm rate for all together, they hold less often than this. */
    public synchronized List<String> clearlyBelow(double share, double falseAlarm) {
        return failing(score -> score.hits()
                >= BinomialDistribution.of(score.runs(), share).inverseCumulativeProbability(falseAlarm / size()));
    }

    public synchronized int size() {
        return groups.size();
    }

    @Override
    public synchronized String toString() {
        return groups.keySet().stream().map(this::line).collect(Collectors.joining("\n"));
    }

    private String line(String group) {
        Score score = groups.get(group);
        return String.format(Locale.ROOT, "%-70s %5.1f%% of %d", group, 100 * score.share(), score.runs());
    }
}
