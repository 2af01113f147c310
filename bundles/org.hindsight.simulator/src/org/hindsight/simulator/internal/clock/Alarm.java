package org.hindsight.simulator.internal.clock;

/** Something that happens at a time that it names itself. */
public abstract class Alarm {
    protected final Agenda agenda;
    final int position;
    boolean stale;
    boolean paused;

    /** Of alarms that are due at one instant, the one that was made first rings first. */
    protected Alarm(Agenda agenda) {
        this.agenda = agenda;
        position = agenda.add(this);
    }

    /** Has {@link #due} asked again once the present event is over. */
    public final void touch() {
        if (!stale) {
            stale = true;
            agenda.markStale(position);
        }
    }

    /** Holds it back, or lets it go on. What fell due in between happens at once. */
    public final void setPaused(boolean paused) {
        this.paused = paused;
        forgetDraws();
        touch();
    }

    /** When it next rings if nothing else changes; infinite for never. */
    protected abstract double due();

    protected abstract void ring();

    /** The source of random numbers has changed, so that a time without memory must be drawn again. */
    protected void forgetDraws() {}
}
