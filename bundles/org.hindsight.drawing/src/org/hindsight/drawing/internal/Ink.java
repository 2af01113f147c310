package org.hindsight.drawing.internal;

/** The colours of diagrams and charts, as 0xAARRGGBB. */
public final class Ink {
    public static final int NONE = 0;
    public static final int PAPER = 0xffffffff;
    public static final int TEXT = 0xff1c2733;
    public static final int MUTED = 0xff5b6877;
    public static final int LINE = 0xff6b7a8c;
    public static final int RULE = 0xffc5ced8;
    public static final int GRID = 0xffe9edf2;
    public static final int OUTLINE = 0xff2d4059;
    public static final int BLUE = 0xff2168c4;
    public static final int TEAL = 0xff0e8a78;
    public static final int VIOLET = 0xff7a4fc2;
    public static final int AMBER = 0xffb86a00;
    public static final int RED = 0xffcf3341;

    private static final int[] SERIES = {BLUE, 0xffdd7a12, TEAL, VIOLET, RED, 0xff8a6d3b, 0xffcc5a9e, MUTED};
    private static final int[] LOAD = {0xffe3f3ef, 0xffa9dcc4, 0xfff7e08a, 0xfff6ad5c, 0xffe8664f};

    private Ink() {}

    /** The colour of a chart's series; they repeat after eight. */
    public static int series(int index) {
        return SERIES[index % SERIES.length];
    }

    /** From pale green for idle servers through yellow to red for servers that never rest. */
    public static int load(double utilization) {
        if (Double.isNaN(utilization)) {
            return GRID;
        }
        double at = Math.pow(Math.max(0, Math.min(1, utilization)), 1.6) * (LOAD.length - 1);
        int step = Math.min(LOAD.length - 2, (int) at);
        return mix(LOAD[step], LOAD[step + 1], at - step);
    }

    /** @param share of the second colour */
    public static int mix(int first, int second, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            mixed |= (int) Math.round((first >>> shift & 0xff) * (1 - share) + (second >>> shift & 0xff) * share)
                    << shift;
        }
        return mixed;
    }

    /** The colour with so much of itself left on white. */
    public static int tint(int colour, double strength) {
        return mix(PAPER, colour, strength);
    }

    public static int translucent(int colour, double opacity) {
        return (int) Math.round(255 * opacity) << 24 | colour & 0xffffff;
    }
}
