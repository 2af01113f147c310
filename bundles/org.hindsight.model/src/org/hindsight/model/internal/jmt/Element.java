package org.hindsight.model.internal.jmt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An XML element of a JMT file, with its line. */
record Element(String tag, int line, Map<String, String> attributes, List<Element> children, StringBuilder text) {
    /** An element to write; the attributes are names and values in turn. */
    static Element of(String tag, String... attributes) {
        Map<String, String> named = new LinkedHashMap<>();
        for (int position = 0; position < attributes.length; position += 2) {
            named.put(attributes[position], attributes[position + 1]);
        }
        return new Element(tag, 0, named, new ArrayList<>(), new StringBuilder());
    }

    Element with(Element... more) {
        children.addAll(List.of(more));
        return this;
    }

    Element withText(String content) {
        text.append(content);
        return this;
    }

    /** Empty if it is missing. */
    String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    String name() {
        return attribute("name");
    }

    List<Element> all(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).toList();
    }

    Optional<Element> first(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).findFirst();
    }

    /** The Java class that a section or parameter stands for, without its package. JMT goes by this, not by names. */
    String type() {
        String path =
                attribute(tag.equals("section") ? "className" : "classPath").strip();
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** The parameters of a section or of a parameter. */
    List<Element> parts() {
        return all(tag.equals("section") ? "parameter" : "subParameter");
    }

    Optional<Element> part(String type) {
        return parts().stream().filter(part -> part.type().equals(type)).findFirst();
    }

    /** The part for one class: that after its refClass, or else, where some release left that out, by its position. */
    Optional<Element> partFor(JmtClass customers) {
        for (int position = 0; position + 1 < children.size(); position++) {
            Element child = children.get(position);
            if (child.tag.equals("refClass") && child.text.toString().equals(customers.name())) {
                return children.stream()
                        .skip(position)
                        .filter(next -> next.tag.equals("subParameter"))
                        .findFirst();
            }
        }
        return parts().stream().skip(customers.position).findFirst();
    }

    /** The parts of the part of this type, as the entries of an array. */
    List<Element> entries(String type) {
        return part(type).map(Element::parts).orElse(List.of());
    }

    /** The value of the part of this type; empty if there is none. */
    String valueOf(String type) {
        return part(type).map(Element::value).orElse("");
    }

    /** The values at any depth. */
    Stream<Element> leaves() {
        return parts().isEmpty()
                ? Stream.of(this).filter(leaf -> !leaf.value().isBlank())
                : parts().stream().flatMap(Element::leaves);
    }

    /** The text of a parameter's value; empty if it has none. */
    String value() {
        return first("value").map(value -> value.text.toString()).orElse("");
    }

    boolean isNull() {
        return value().strip().equals("null");
    }

    /** Whether any parameter at any depth holds something. */
    boolean holdsAnything() {
        return parts().isEmpty()
                ? !isNull() && !attribute("array").equals("true")
                : parts().stream().anyMatch(Element::holdsAnything);
    }
}
