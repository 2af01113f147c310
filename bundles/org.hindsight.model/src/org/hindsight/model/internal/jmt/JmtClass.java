package org.hindsight.model.internal.jmt;

import org.hindsight.model.internal.validation.Words;

/** A class of customers in a JMT model. */
final class JmtClass {
    final Element element;
    final int position;
    final boolean isClosed;
    final int population;
    /** The higher goes first. */
    final int priority;

    JmtClass(Element element, int position, Objections objections) {
        this.element = element;
        this.position = position;
        String type = element.attribute("type").strip();
        isClosed = type.equalsIgnoreCase("closed");
        if (!isClosed && !type.equalsIgnoreCase("open")) {
            objections.damaged(element, this + " is neither open nor closed");
        }
        population = isClosed ? whole("customers", 0, objections) : 0;
        priority = whole("priority", Integer.MIN_VALUE, objections);
    }

    private int whole(String attribute, int least, Objections objections) {
        String text = element.attribute(attribute);
        return text.isBlank() ? 0 : objections.whole(element, text, least, "the " + attribute + " of " + this);
    }

    String name() {
        return element.name();
    }

    @Override
    public String toString() {
        return "class " + Words.quote(name());
    }
}
