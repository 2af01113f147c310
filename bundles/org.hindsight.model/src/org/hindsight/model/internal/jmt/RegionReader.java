package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.Words;

/** Reads a capacity region, which can be imported only as the capacity of its one station. */
final class RegionReader {
    private static final int MOST_NAMED = 6;

    private final Element region;
    private final Objections objections;
    private final String subject;
    /** The region's first element of each tag and class. The class is empty for what holds for all. */
    private final Map<List<String>, Element> settings = new HashMap<>();

    RegionReader(Element region, Objections objections) {
        this.region = region;
        this.objections = objections;
        subject = "capacity region " + Words.quote(region.name());
        region.children().forEach(child -> {
            settings.putIfAbsent(List.of(child.tag(), child.attribute("jobClass")), child);
            settings.putIfAbsent(List.of(child.tag(), ""), child);
        });
    }

    /** Returns the capacity that it gives its station; empty if it limits nobody, or is refused. */
    Optional<Integer> read(List<JmtStation> members, List<Element> classes) {
        String names = Words.list(members.stream().map(JmtStation::toString).toList(), MOST_NAMED);
        boolean hasGroups = region.first("groupClassList")
                .filter(groups -> !groups.children().isEmpty())
                .isPresent();
        if (hasGroups) {
            objections.refuse(region, subject + " around " + names + " has groups of classes", "Remove the groups.");
        }
        double least = Double.POSITIVE_INFINITY;
        boolean keepsWaiting = false;
        for (Element each : classes) {
            String name = classes.size() == 1 ? "" : each.name();
            double limit = limit(name);
            least = Math.min(least, limit);
            keepsWaiting |= Double.isFinite(limit) && !drops(name);
        }
        if (!Double.isFinite(least) || members.isEmpty()) {
            return Optional.empty();
        }
        if (members.size() > 1) {
            objections.refuse(
                    region,
                    subject + " limits several stations together: " + names,
                    "Give each station a capacity of its own.");
        }
        if (keepsWaiting) {
            objections.refuse(
                    region,
                    subject + " keeps customers waiting outside " + names + ", where no queue's length counts them",
                    "Let the region drop, or remove it.");
        }
        return hasGroups || keepsWaiting || members.size() > 1 ? Optional.empty() : Optional.of((int) least);
    }

    private boolean drops(String jobClass) {
        Element rule = settings.get(List.of("dropRules", jobClass));
        return rule == null || rule.attribute("dropThisClass").equalsIgnoreCase("true");
    }

    /** How many customers of the class fit in. */
    private double limit(String jobClass) {
        double weight = setting("classWeight", jobClass, "weight", 1);
        double size = setting("classSize", jobClass, "size", 1);
        return Stream.of(
                        places(setting("globalConstraint", "", "maxJobs", -1), weight),
                        places(setting("classConstraint", jobClass, "maxJobsPerClass", -1), weight),
                        places(setting("globalMemoryConstraint", "", "maxMemory", -1), size),
                        places(setting("classMemoryConstraint", jobClass, "maxMemoryPerClass", -1), size))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    private static double places(double limit, double each) {
        return limit < 0 || each <= 0 ? Double.POSITIVE_INFINITY : Math.floor(limit / each);
    }

    private double setting(String tag, String jobClass, String attribute, double byDefault) {
        Element given = settings.get(List.of(tag, jobClass));
        return given == null
                ? byDefault
                : objections.number(given, given.attribute(attribute), -1, attribute + " of " + subject);
    }
}
