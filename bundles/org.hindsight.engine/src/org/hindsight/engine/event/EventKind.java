package org.hindsight.engine.event;

/**
 * A kind of event, contributed to the extension point {@code org.hindsight.study.eventKinds}, where its name, queues
 * and parameters are declared. An implementation has a public constructor without arguments.
 */
@FunctionalInterface
public interface EventKind {
    /**
     * The transition of one event of this kind. Whether it is monotone may depend on the setup.
     *
     * @throws IllegalArgumentException to refuse the setup; the user sees the message, at the event's line
     */
    Transition create(EventSetup setup);
}
