package org.hindsight.model.internal.jmt;

import java.util.function.Function;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Network;

/** The pieces of JMT's XML. Its engine goes by the order and Java classes of parameters, and its editor by names. */
final class JmtElements {
    static final String STRATEGIES = "jmt.engine.NetStrategies.";
    static final String RANDOM = "jmt.engine.random.";
    static final String BOOLEAN = "java.lang.Boolean";
    static final String INTEGER = "java.lang.Integer";
    static final String DOUBLE = "java.lang.Double";
    static final String STRING = "java.lang.String";
    /** In place of a limit. */
    static final int NONE = -1;

    private JmtElements() {}

    /** JMT needs a class even where the model names none. */
    static String className(CustomerClass customers) {
        return customers == null ? "Customers" : customers.getName();
    }

    static int limit(int most) {
        return most == NetworkValues.UNLIMITED ? NONE : most;
    }

    static Element node(String name, Element... sections) {
        return Element.of("node", "name", name).with(sections);
    }

    static Element section(String type, Element... parameters) {
        return Element.of("section", "className", type).with(parameters);
    }

    static Element parameter(String type, String name, Element... content) {
        return Element.of("parameter", "classPath", type, "name", name).with(content);
    }

    static Element byClass(Network network, String type, String name, Function<CustomerClass, Element> entry) {
        return byClass(network, Element.of("parameter", "array", "true", "classPath", type, "name", name), entry);
    }

    static Element byClass(Network network, Element array, Function<CustomerClass, Element> entry) {
        for (CustomerClass customers : Parts.classesOrAnyone(network)) {
            array.with(Element.of("refClass").withText(className(customers)), entry.apply(customers));
        }
        return array;
    }

    static Element part(String type, String name, Element... content) {
        return Element.of("subParameter", "classPath", type, "name", name).with(content);
    }

    static Element array(String type, String name, Stream<Element> entries) {
        return Element.of("subParameter", "array", "true", "classPath", type, "name", name)
                .with(entries.toArray(Element[]::new));
    }

    static Element value(Object value) {
        return Element.of("value").withText(value.toString());
    }

    /** One outcome of a draw, with its probability. */
    static Element chance(String name, String label, Object outcome, double probability) {
        return part(
                RANDOM + "EmpiricalEntry",
                name,
                part(STRING, label, value(outcome)),
                part(DOUBLE, "probability", value(probability)));
    }
}
