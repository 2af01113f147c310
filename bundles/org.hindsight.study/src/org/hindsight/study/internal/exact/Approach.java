package org.hindsight.study.internal.exact;

/** A kind of exact solution, with the words for it. They are tried in this order. */
enum Approach {
    LENGTHS("balance-equations", "the lengths alone are not its state", ""),
    FORMULA("formula", "no formula for a single queue holds", "the formula is out of reach, since "),
    PRODUCT_FORM("product-form", "it has no product form", "its product form is out of reach, since "),
    CHAIN("balance-equations", "it has no Markov chain to solve", "");

    private final String key;
    private final String denial;
    private final String beforeLimit;

    Approach(String key, String denial, String beforeLimit) {
        this.key = key;
        this.denial = denial;
        this.beforeLimit = beforeLimit;
    }

    /** As a check names it. Whether a chain is solved by elimination or aggregation shows only later. */
    String key() {
        return key;
    }

    String deniedBy(String feature) {
        return denial + ", since " + feature;
    }

    String stoppedBy(String limit) {
        return beforeLimit + limit;
    }
}
