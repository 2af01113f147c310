package org.hindsight.simulator.internal.steady;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** Collects flaws, and names the parts of a network in them. */
final class Report {
    /** One mistake can show at every queue of a large model. */
    private static final int MOST_OF_A_GRAVITY = 20;

    private final CustomerNetwork network;
    private final Wording wording;
    private final List<Flaw> flaws = new ArrayList<>();
    private final Map<Flaw.Gravity, Integer> counts = new EnumMap<>(Flaw.Gravity.class);

    Report(CustomerNetwork network, Wording wording) {
        this.network = network;
        this.wording = wording;
    }

    void error(Flaw.Part part, int position, String cause, String mend) {
        add(new Flaw(Flaw.Gravity.ERROR, part, position, cause, mend));
    }

    void warning(Flaw.Part part, int position, String cause, String mend) {
        add(new Flaw(Flaw.Gravity.WARNING, part, position, cause, mend));
    }

    void add(Flaw flaw) {
        if (!flaws.contains(flaw) && counts.merge(flaw.gravity(), 1, Integer::sum) <= MOST_OF_A_GRAVITY) {
            flaws.add(flaw);
        }
    }

    boolean hasErrors() {
        return counts.containsKey(Flaw.Gravity.ERROR);
    }

    List<Flaw> flaws() {
        return List.copyOf(flaws);
    }

    String number(double value) {
        return wording.number(value);
    }

    String queue(int queue) {
        return queues(List.of(queue));
    }

    String queues(Collection<Integer> queues) {
        return (queues.size() == 1 ? "queue " : "queues ")
                + wording.list(queues.stream()
                        .map(queue -> wording.quote(network.queues().get(queue).name()))
                        .toList());
    }

    String source(int source) {
        return "source " + wording.quote(network.sources().get(source).name());
    }

    String join(int join) {
        return "join " + wording.quote(network.joins().get(join).name());
    }

    String region(int region) {
        return "region " + wording.quote(network.regions().get(region).name());
    }

    String customerClass(int customerClass) {
        return "class " + wording.quote(network.classes().get(customerClass).name());
    }

    /** With their class, if the model names any. */
    String customers(int customerClass) {
        return network.namesClasses() ? "customers of " + customerClass(customerClass) : "customers";
    }

    /** The queue, source, join or fork of a stage. */
    String place(Stage stage) {
        return switch (partOf(stage)) {
            case QUEUE -> queue(stage.place());
            case SOURCE -> source(stage.place());
            case JOIN -> join(stage.place());
            default -> "a fork";
        };
    }

    void errorAt(Stage stage, String cause, String mend) {
        error(partOf(stage), stage.place(), cause, mend);
    }

    private static Flaw.Part partOf(Stage stage) {
        return switch (stage.kind()) {
            case QUEUE -> Flaw.Part.QUEUE;
            case SOURCE -> Flaw.Part.SOURCE;
            case MEETING, JOINED -> Flaw.Part.JOIN;
            case FORK, BRANCH -> Flaw.Part.NETWORK;
        };
    }
}
