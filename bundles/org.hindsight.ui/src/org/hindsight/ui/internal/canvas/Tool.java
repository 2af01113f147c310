package org.hindsight.ui.internal.canvas;

import org.hindsight.study.internal.extension.KindDeclaration;

/**
 * An entry of the palette.
 *
 * @param hint says how to use it
 * @param eventKind the kind that an {@link Use#EVENT} tool adds
 */
record Tool(Use use, String title, String icon, String hint, String eventKind) {
    static final Tool SELECT = new Tool(Use.SELECT, "Select", "select", "", null);
    static final Tool SOURCE = new Tool(Use.SOURCE, "Source", "source", "Click where customers should arrive.", null);
    static final Tool QUEUE = new Tool(Use.QUEUE, "Queue", "queue", "Click where the queue should go.", null);
    static final Tool ROUTE =
            new Tool(Use.ROUTE, "Route", "route", "Drag from a source, queue or event to a queue.", null);
    static final Tool OVERFLOW = new Tool(
            Use.OVERFLOW, "Overflow", "overflow", "Drag from a route to the queue that takes its overflow.", null);

    enum Use {
        SELECT,
        SOURCE,
        QUEUE,
        EVENT,
        ROUTE,
        OVERFLOW
    }

    static Tool event(KindDeclaration kind) {
        return new Tool(Use.EVENT, kind.label(), "event", "Click its first queue. " + kind.description(), kind.name());
    }

    boolean creates() {
        return use == Use.SOURCE || use == Use.QUEUE || use == Use.EVENT;
    }
}
