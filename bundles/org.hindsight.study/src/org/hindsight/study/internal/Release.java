package org.hindsight.study.internal;

/** This release of Hindsight. */
public final class Release {
    /** A test holds it to the bundle's version. */
    public static final String VERSION = "0.1.3";

    private Release() {}
}
