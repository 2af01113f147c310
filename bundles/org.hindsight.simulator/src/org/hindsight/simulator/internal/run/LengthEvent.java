package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.simulator.internal.clock.PoissonAlarm;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.meter.ClassMeter;
import org.hindsight.simulator.internal.network.EventSpec;

/** Fires an event that knows lengths alone, and moves customers to match. */
final class LengthEvent extends PoissonAlarm implements EventSpec.Account {
    private final Shared shared;
    private final EventSpec spec;
    private final int number;
    private final Station[] stations;
    private final int[] lengths;
    private final int[] departed;
    private final boolean[] allowsWithdrawal;
    private int served;
    private int lost;

    LengthEvent(Shared shared, int number, Station[] all) {
        super(shared.agenda, shared.draws, shared.network.events().get(number).rate());
        this.shared = shared;
        this.number = number;
        spec = shared.network.events().get(number);
        stations = spec.queues().stream().map(queue -> all[queue]).toArray(Station[]::new);
        lengths = new int[stations.length];
        departed = new int[stations.length];
        allowsWithdrawal = new boolean[stations.length];
        for (int position = 0; position < stations.length; position++) {
            allowsWithdrawal[position] = stations[position].spec.allowsWithdrawal();
        }
    }

    @Override
    protected double rate() {
        return spec.rate();
    }

    @Override
    protected void occur() {
        Arrays.setAll(lengths, position -> stations[position].length());
        Arrays.fill(departed, 0);
        served = 0;
        lost = 0;
        spec.effect().apply(lengths, this);
        int taken = 0;
        int given = 0;
        for (int position = 0; position < stations.length; position++) {
            taken += take(position);
        }
        for (int position = 0; position < stations.length; position++) {
            given += give(position);
        }
        int last = stations.length - 1;
        stations[last].refuse(0, Math.max(0, lost - departed[last]));
        ClassMeter meter = shared.meters.ofClass(0);
        meter.serve(served);
        meter.lose(lost);
        if (taken > 0) {
            // Those whom it gave had been in the network before.
            meter.enter(-given);
        }
        shared.meters.countFiring(number, taken > 0 ? taken != given + served + lost : served > 0);
    }

    private int take(int position) {
        Station station = stations[position];
        int count = Math.min(station.length(), Math.max(departed[position], station.length() - lengths[position]));
        if (count > 0 && !allowsWithdrawal[position]) {
            throw new UnsuitableModelException(
                    spec.label() + " took a customer from '" + station.spec.name() + "', and it is not clear which",
                    "give that queue exponential services, no breakdowns and no routes that wait");
        }
        for (int customer = 0; customer < count; customer++) {
            station.withdraw();
        }
        return count;
    }

    private int give(int position) {
        int count = lengths[position] - stations[position].length();
        if (count > Run.MOST_CUSTOMERS) {
            throw Run.tooCrowded("'" + stations[position].spec.name() + "'");
        }
        for (int customer = 0; customer < count; customer++) {
            Customer added = shared.ledger.newCustomer(0);
            shared.ledger.setOut(added);
            stations[position].enter(added);
        }
        return count;
    }

    @Override
    public void departed(int position, int customers) {
        departed[position] += customers;
    }

    @Override
    public void served(int customers) {
        served += customers;
    }

    @Override
    public void lost(int customers) {
        lost += customers;
    }
}
