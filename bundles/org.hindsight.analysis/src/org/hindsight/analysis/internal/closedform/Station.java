package org.hindsight.analysis.internal.closedform;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hindsight.analysis.internal.waiting.FirstComeQueue;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;

/** A queue, as the classes that come to it meet it. A rule that they never put to use makes no difference. */
public final class Station {
    private final CustomerNetwork network;
    private final int queue;
    private final QueueSpec spec;
    private final List<Integer> classes;
    private final int most;
    private final Speeds speeds;

    /**
     * @param classes those that come, at least one
     * @param most how many can be present; may be {@link CustomerNetwork#UNLIMITED}
     * @throws Obstacle if its rate is 0 or reads other queues
     */
    public Station(CustomerNetwork network, int queue, List<Integer> classes, int most, Speeds.Scratch scratch) {
        this.network = network;
        this.queue = queue;
        this.classes = classes;
        this.most = most;
        spec = network.queues().get(queue);
        speeds = new Speeds(queue, spec, most, scratch);
        if (spec.service() instanceof QueueSpec.Rate rate
                && rate.rate().isConstant()
                && rate.rate().value() == 0) {
            throw obstacle("serves nobody");
        }
    }

    public int queue() {
        return queue;
    }

    public QueueSpec spec() {
        return spec;
    }

    public List<Integer> classes() {
        return classes;
    }

    public int most() {
        return most;
    }

    public Speeds speeds() {
        return speeds;
    }

    /** @param feature to follow the queue's name */
    public Obstacle obstacle(String feature) {
        return new Obstacle("queue '" + spec.name() + "' " + feature);
    }

    private UnsuitableModelException overloaded() {
        return new UnsuitableModelException(
                "queue '" + spec.name() + "' gets as much work as it can do, or more, and so grows without end",
                "lower the arrivals, or give it more servers, faster ones or a capacity");
    }

    public boolean hasServerForEach() {
        return spec.servers() >= most;
    }

    public boolean nobodyWaits() {
        return hasServerForEach() || spec.order() == QueueSpec.Order.SHARED;
    }

    /** Whether no customer's stay depends on any other. */
    public boolean isDelay() {
        return hasServerForEach() && !speeds.hasOwnRate();
    }

    public int priorityOf(int customerClass) {
        boolean counts = spec.order() == QueueSpec.Order.PRIORITY || spec.order() == QueueSpec.Order.PREEMPTIVE;
        return counts ? network.classes().get(customerClass).priority() : 0;
    }

    public boolean hasPriorities() {
        return differ(this::priorityOf);
    }

    /** @throws Obstacle unless a customer's times follow from the length that it finds */
    public FirstComeQueue asFirstCome() {
        FirstComeQueue.objectionTo(network, queue, classes).ifPresent(objection -> {
            throw new Obstacle(objection);
        });
        return FirstComeQueue.of(spec, classes.get(0));
    }

    public boolean someGiveUp() {
        return !nobodyWaits()
                && classes.stream().anyMatch(each -> spec.patience().get(each).isPresent());
    }

    private boolean differ(IntToDoubleFunction ofClass) {
        double first = ofClass.applyAsDouble(classes.get(0));
        return classes.stream().anyMatch(each -> ofClass.applyAsDouble(each) != first);
    }

    private Optional<Law> lawOf(int customerClass) {
        return spec.service() instanceof QueueSpec.Times times ? times.laws().get(customerClass) : Optional.empty();
    }

    public boolean isExponential(int customerClass) {
        return spec.breakdowns().isEmpty()
                && lawOf(customerClass).map(Law::isExponential).orElse(true);
    }

    public boolean hasDensity(int customerClass) {
        return lawOf(customerClass).map(Law::hasDensity).orElse(true);
    }

    /** Whether all services are exponential, at one rate. */
    public boolean isMemoryless() {
        return classes.stream().allMatch(this::isExponential) && !differ(this::meanTime);
    }

    private double meanService(int customerClass) {
        if (spec.service() instanceof QueueSpec.Rate rate) {
            return speeds.hasOwnRate() ? 1 : 1 / rate.rate().value();
        }
        return lawOf(customerClass).orElseThrow().mean();
    }

    /** The mean time for which a customer holds a server at speed 1, with the repairs that fall into its service. */
    public double meanTime(int customerClass) {
        return meanService(customerClass) * stretch();
    }

    /** The mean square of that time. */
    public double meanSquareTime(int customerClass) {
        double mean = meanService(customerClass);
        double square = lawOf(customerClass).map(Station::meanSquare).orElse(2 * mean * mean);
        double ofRepairs = spec.breakdowns()
                .map(laws -> mean / laws.workingTime().mean() * meanSquare(laws.repair()))
                .orElse(0.0);
        return square * stretch() * stretch() + ofRepairs;
    }

    private double stretch() {
        return spec.breakdowns()
                .map(laws -> 1 + laws.repair().mean() / laws.workingTime().mean())
                .orElse(1.0);
    }

    private static double meanSquare(Law law) {
        return law.mean() * law.mean() + law.deviation() * law.deviation();
    }

    /** @throws Obstacle unless the times for which customers hold a server are independent, repairs included */
    public void requireIndependentTimes() {
        if (spec.breakdowns().isPresent()) {
            if (!spec.breakdowns().get().workingTime().isExponential()) {
                throw obstacle("fails after a time that is not exponential");
            }
            if (speeds.hasOwnRate()) {
                throw obstacle("breaks down, and has a rate that depends on its length");
            }
        }
    }

    /** @throws Obstacle if the order of service depends on how long services take */
    public void requireOrderBlindToTimes() {
        if (spec.order() == QueueSpec.Order.SHORTEST_JOB) {
            throw obstacle("serves the shortest job first");
        }
    }

    /** @throws Obstacle unless services are exponential at one rate, and their order is blind to their times */
    public void requireMemoryless() {
        requireOrderBlindToTimes();
        if (spec.breakdowns().isPresent()) {
            throw obstacle("breaks down while customers wait");
        }
        if (!classes.stream().allMatch(this::isExponential)) {
            throw obstacle("has customers wait for services that are not exponential");
        }
        if (!isMemoryless()) {
            throw obstacle("has customers wait for services whose rates differ by class");
        }
    }

    /** @throws Obstacle unless the law of its customers follows from their mean loads, patience aside */
    public void requireProductForm() {
        if (hasServerForEach()) {
            requireIndependentTimes();
        } else if (spec.order() == QueueSpec.Order.SHARED) {
            if (differ(spec.weights()::get)) {
                throw obstacle("is shared by unequal weights");
            }
        } else if (hasPriorities()) {
            throw obstacle("serves by priority");
        } else {
            requireMemoryless();
        }
    }

    /**
     * Its length as a chain of births and deaths.
     *
     * @param load the rate of Poisson arrivals times their mean time
     * @param impatience the rate at which one who waits gives up, times that mean time
     */
    public LengthLaw lengthsUnder(double load, double impatience, Work work) {
        LengthLaw.Steps steps = new LengthLaw.Steps() {
            @Override
            public double ratioAt(int length) {
                return load / (speeds.at(length) + impatience * waitingAt(length));
            }

            @Override
            public double boundFrom(int length) {
                return load / (speeds.leastFrom(length) + impatience * waitingAt(length));
            }
        };
        int steady = most == CustomerNetwork.UNLIMITED && impatience == 0 ? speeds.steadyFrom() : most;
        if (steady == most) {
            return LengthLaw.upTo(most, steps, work);
        }
        double speed = speeds.at(steady);
        requireSpareSpeed(load, speed);
        return LengthLaw.geometricFrom(steady, steps, (speed - load) / speed, work);
    }

    /** @throws UnsuitableModelException if the load is not below the speed */
    public void requireSpareSpeed(double load, double speed) {
        if (!(load < speed)) {
            throw overloaded();
        }
    }

    /** How many of these wait. */
    public int waitingAt(int length) {
        return nobodyWaits() ? 0 : Math.max(0, length - spec.servers());
    }
}
