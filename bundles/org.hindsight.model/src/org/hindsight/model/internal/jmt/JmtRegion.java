package org.hindsight.model.internal.jmt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.hindsight.model.internal.validation.Words;

/** A capacity region of a JMT model. */
final class JmtRegion {
    private static final Pattern KNOWN = Pattern.compile(
            "regionNode|(global|class|group)(Memory)?Constraint|dropRules|class(Weight|Size|SoftDeadline|DueDate)|groupClassList");

    final Element element;
    final List<JmtStation> members;
    final List<Limit> limits = new ArrayList<>();

    private final Objections objections;
    /** The region's first element of each tag, and class or group. */
    private final Map<List<String>, Element> settings = new HashMap<>();

    /**
     * JMT limits the sum of the customers' weights and that of their sizes, over all classes and within each group.
     *
     * @param label what tells it from the region's first limit
     * @param total infinite if only classes are limited, as is a class that is not
     * @param places what a customer of each class takes
     */
    record Limit(String label, double total, Map<JmtClass, Double> byClass, Map<JmtClass, Double> places) {
        /** How many customers of the class fit in. */
        double room(JmtClass customers) {
            double each = places.get(customers);
            return each <= 0 ? Double.POSITIVE_INFINITY : Math.floor(Math.min(total, byClass.get(customers)) / each);
        }
    }

    JmtRegion(Element element, List<JmtStation> members, List<JmtClass> classes, Objections objections) {
        this.element = element;
        this.members = members;
        this.objections = objections;
        for (Element child : element.children()) {
            settings.putIfAbsent(
                    List.of(child.tag(), child.attribute("jobClass") + child.attribute("jobGroup")), child);
            if (!KNOWN.matcher(child.tag()).matches()) {
                objections.unknown(child, this + " has the setting " + Words.quote(child.tag()));
            }
        }
        readLimits("", "Jobs", classes, this::weight);
        readLimits("Memory", "Memory", classes, this::size);
    }

    private void readLimits(String kind, String unit, List<JmtClass> classes, ToDoubleFunction<JmtClass> places) {
        String label = kind.toLowerCase(Locale.ROOT);
        add(
                label,
                limit("global" + kind, "", "max" + unit),
                classes,
                customers -> limit("class" + kind, customers.name(), "max" + unit + "PerClass"),
                places);
        Map<String, String> groups = new LinkedHashMap<>();
        element.all("groupClassList").stream()
                .flatMap(list -> list.children().stream())
                .forEach(member -> groups.putIfAbsent(member.attribute("jobClass"), member.attribute("jobGroup")));
        for (String group : new LinkedHashSet<>(groups.values())) {
            add(
                    (group + " " + label).strip(),
                    limit("group" + kind, group, "max" + unit + "PerGroup"),
                    classes,
                    customers -> Double.POSITIVE_INFINITY,
                    customers -> group.equals(groups.get(customers.name())) ? places.applyAsDouble(customers) : 0);
        }
    }

    private void add(
            String label,
            double total,
            List<JmtClass> classes,
            ToDoubleFunction<JmtClass> byClass,
            ToDoubleFunction<JmtClass> places) {
        Limit limit = new Limit(label, total, new LinkedHashMap<>(), new LinkedHashMap<>());
        for (JmtClass customers : classes) {
            limit.byClass().put(customers, byClass.applyAsDouble(customers));
            limit.places().put(customers, places.applyAsDouble(customers));
        }
        if (!members.isEmpty() && classes.stream().anyMatch(customers -> Double.isFinite(limit.room(customers)))) {
            limits.add(limit);
        }
    }

    double weight(JmtClass customers) {
        return setting("classWeight", customers.name(), "weight", 1);
    }

    double size(JmtClass customers) {
        return setting("classSize", customers.name(), "size", 1);
    }

    /** How many customers of the class fit in. */
    double room(JmtClass customers) {
        return limits.stream().mapToDouble(limit -> limit.room(customers)).min().orElse(Double.POSITIVE_INFINITY);
    }

    boolean drops(JmtClass customers) {
        Element rule = settings.get(List.of("dropRules", customers.name()));
        return Double.isFinite(room(customers))
                && (rule == null || rule.attribute("dropThisClass").strip().equalsIgnoreCase("true"));
    }

    boolean keepsWaiting(JmtClass customers) {
        return Double.isFinite(room(customers)) && !drops(customers);
    }

    private double limit(String kind, String owner, String attribute) {
        double limit = setting(kind + "Constraint", owner, attribute, -1);
        return limit >= 0 ? limit : Double.POSITIVE_INFINITY;
    }

    private double setting(String tag, String owner, String attribute, double byDefault) {
        Element given = settings.get(List.of(tag, owner));
        return given == null
                ? byDefault
                : objections.number(given, given.attribute(attribute), -1, attribute + " of " + this);
    }

    @Override
    public String toString() {
        return "capacity region " + Words.quote(element.name());
    }
}
