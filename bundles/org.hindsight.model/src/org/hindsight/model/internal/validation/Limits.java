package org.hindsight.model.internal.validation;

/** The largest models that are accepted. docs/model.md lists them. */
public final class Limits {
    public static final int QUEUES = 100_000;
    public static final int CAPACITY = 100_000_000;
    public static final int CLASSES = 100;

    /** Results have a row for each class at each queue. */
    public static final int CLASSES_TIMES_QUEUES = 200_000;

    /** Of all closed classes together. */
    public static final int POPULATION = 1_000_000;

    /** Of joins, and of regions. */
    public static final int JOINS_OR_REGIONS = 10_000;

    /** That one fork makes of one customer. */
    public static final int TASKS = 100_000;

    /** The places that one customer takes in a region. */
    public static final int SIZE = 1_000_000;

    /** How many measures may rest each on the next. */
    public static final int MEASURE_DEPTH = 100;

    /** In the files of all empirical laws together, which every copy of the model carries. */
    public static final int DATA_VALUES = 500_000;

    public static final int FILE_BYTES = 32 << 20;
    /** In a model's file. YAML's keys count too, and so does each alias at its full size. */
    public static final int FILE_VALUES = 5_000_000;

    public static final int NESTING = 32;
    public static final int NAME_LENGTH = 1000;
    /** Keeps sums and products of rates, and their squares, within the range of a double. */
    public static final double LARGEST_RATE = 1e100;

    public static final double SMALLEST_RATE = 1e-100;

    private Limits() {}
}
