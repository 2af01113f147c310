package org.hindsight.experiment.internal.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.interval.Seen;

/** Finds from a method's windows which measures its controls help, and with which coefficients. */
final class ControlPilot {
    /** With more controls than one for so many windows, the coefficients' own noise would undo their gain. */
    private static final int WINDOWS_A_CONTROL = 3;

    /** A smaller gain may be chance. */
    private static final double LEAST_GAIN = 1.3;

    /** A ratio's two sides that differ by less than this share of their size move in step, but for rounding. */
    private static final double IN_STEP = 1e-5;

    private final int windows;

    /** By position in an observation; null for one that no group reads. Single precision is enough to choose by. */
    private float[][] columns;

    private int filled;

    private ControlPilot(int windows) {
        this.windows = windows;
    }

    /** Empty if they help none. */
    static List<Correction> run(Controls<?> controls, Monitor monitor) {
        List<Controls.Group> groups = controls.groups();
        ControlPilot pilot = new ControlPilot(controls.windows());
        controls.runPilot(monitor, window -> pilot.keep(window, groups));
        List<Correction> corrections = new ArrayList<>();
        for (Controls.Group group : groups) {
            monitor.checkCancelled();
            pilot.fit(group, corrections);
        }
        return corrections;
    }

    private void keep(double[] window, List<Controls.Group> groups) {
        if (columns == null) {
            columns = new float[window.length][];
            for (Controls.Group group : groups) {
                open(group.controls());
                for (Controls.Target target : group.targets()) {
                    open(target.top());
                    open(target.bottom());
                    open(Math.max(0, target.pool()));
                }
            }
        }
        for (int position = 0; position < columns.length; position++) {
            if (columns[position] != null) {
                columns[position][filled] = (float) window[position];
            }
        }
        filled++;
    }

    private void open(int... positions) {
        for (int position : positions) {
            columns[position] = columns[position] == null ? new float[windows] : columns[position];
        }
    }

    private void fit(Controls.Group group, List<Correction> corrections) {
        Regression regression = new Regression(
                Arrays.stream(group.controls())
                        .mapToObj(control -> columns[control])
                        .toList(),
                windows,
                windows / WINDOWS_A_CONTROL);
        int[] controls = regression.kept();
        Arrays.setAll(controls, position -> group.controls()[controls[position]]);
        for (Controls.Target target : group.targets()) {
            Optional<Regression.Fit> fit =
                    noiseOf(target).map(regression::fit).filter(some -> some.gain() >= LEAST_GAIN);
            if (fit.isPresent()) {
                corrections.add(new Correction(target, controls, fit.get()));
                for (int window = 0; target.pool() != Controls.Target.NO_POOL && window < windows; window++) {
                    columns[target.pool()][window] += (float) fit.get().fitted()[window];
                }
            }
        }
    }

    /** Each window's top, less the measure times its bottom. It is empty for what was seen too seldom to learn from. */
    private Optional<double[]> noiseOf(Controls.Target target) {
        double[] noise = new double[windows];
        double[] bottoms = new double[windows];
        double top = 0;
        double bottom = 0;
        for (int window = 0; window < windows; window++) {
            bottoms[window] = target.bottom().length == 0 ? 1 : 0;
            for (int variable : target.bottom()) {
                bottoms[window] += columns[variable][window];
            }
            top += columns[target.top()][window];
            bottom += bottoms[window];
        }
        double value = top / bottom;
        for (int window = 0; window < windows; window++) {
            noise[window] = columns[target.top()][window] - value * bottoms[window];
        }
        double squares = Regression.dot(noise, noise);
        boolean varies = Double.isFinite(value) && squares * windows > IN_STEP * IN_STEP * top * top;
        boolean isOften = new Seen(value, squares / (bottom * bottom), target.range()).sightings() >= Seen.OFTEN;
        return varies && isOften && !target.range().isPoint() ? Optional.of(noise) : Optional.empty();
    }
}
