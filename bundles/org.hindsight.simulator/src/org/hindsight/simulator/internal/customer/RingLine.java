package org.hindsight.simulator.internal.customer;

/** First come, first served, where nobody gives up. Unlike a linked line it reads no other customer, and never branches. */
public final class RingLine implements Line {
    private Customer[] ring = new Customer[4];
    private int first;
    private int size;

    private int slot(int position) {
        return first + position & ring.length - 1;
    }

    @Override
    public void add(Customer customer) {
        if (size == ring.length) {
            grow();
        }
        ring[slot(size++)] = customer;
    }

    private void grow() {
        Customer[] larger = new Customer[2 * size];
        for (int position = 0; position < size; position++) {
            larger[position] = ring[slot(position)];
        }
        ring = larger;
        first = 0;
    }

    @Override
    public void remove(Customer customer) {
        throw new IllegalStateException("nobody gives up in this line");
    }

    @Override
    public Customer takeNext() {
        Customer taken = ring[first];
        first = slot(1);
        size--;
        return taken;
    }

    @Override
    public Customer takeLast() {
        return ring[slot(--size)];
    }

    @Override
    public void describe(State state) {
        state.add(size);
        for (int position = 0; position < size; position++) {
            ring[slot(position)].describe(state);
        }
    }
}
