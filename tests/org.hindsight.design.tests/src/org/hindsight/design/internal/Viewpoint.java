package org.hindsight.design.internal;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The viewpoint's file as plain XML, checked against a metamodel and the services without Sirius. */
final class Viewpoint {
    private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='(.*)'\\]|\\.(\\d+))?");
    private static final Pattern CONDITION = Pattern.compile("(?i).*(precondition|predicate|audit|canEdit).*");

    private final Element root;
    private final List<Method> services = new ArrayList<>();

    Viewpoint() throws Exception {
        try (InputStream file = Activator.class.getResourceAsStream("/description/hindsight.odesign")) {
            root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file)
                    .getDocumentElement();
        }
        for (Element extension : all("ownedJavaExtensions")) {
            Stream.of(Class.forName(extension.getAttribute("qualifiedClassName"))
                            .getDeclaredMethods())
                    .filter(method -> Modifier.isPublic(method.getModifiers()))
                    .forEach(services::add);
        }
    }

    Element root() {
        return root;
    }

    List<Element> all(String tag) {
        NodeList found = root.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    /** Whatever is named and not there, and any service that nothing calls. */
    List<String> faults(EPackage metamodel) {
        Expressions expressions = new Expressions(metamodel, services);
        List<String> faults = new ArrayList<>();
        for (Element element : all("*")) {
            for (int i = 0; i < element.getAttributes().getLength(); i++) {
                String name = element.getAttributes().item(i).getNodeName();
                try {
                    check(element, name, element.getAttribute(name), expressions);
                } catch (IllegalArgumentException fault) {
                    faults.add(fault.getMessage() + " in " + element.getAttribute(name));
                }
            }
        }
        services.stream()
                .filter(service -> !expressions.called().contains(service))
                .forEach(service -> faults.add("nothing calls " + service.getName()));
        return faults;
    }

    private void check(Element element, String name, String value, Expressions expressions) {
        boolean fits = true;
        if (value.startsWith("aql:")) {
            Class<?> type = expressions.type(value.substring(4), variables(element, name, expressions));
            fits = CONDITION.matcher(name).matches() == (type == Boolean.class);
        } else if (value.startsWith("//@")) {
            Stream.of(value.split(" ")).forEach(this::resolve);
        } else if (name.equals("domainClass") || name.equals("targetClass")) {
            expressions.classifier(value);
        } else if (name.equals("featureName")) {
            expressions.feature(Queue.class, value);
        } else if (name.equals("href")) {
            fits = value.equals(NetworkPackage.eNS_URI + "#/");
        } else if (value.endsWith(".png")) {
            fits = Platform.getBundle(value.split("/")[1]).getEntry(value.split("/", 3)[2]) != null;
        } else {
            fits = !value.matches("(feature|service|var):.*");
        }
        if (!fits) {
            throw new IllegalArgumentException("an unfit " + name);
        }
    }

    private Element resolve(String path) {
        Element at = root;
        for (String step : path.substring(2).split("/")) {
            Matcher parts = STEP.matcher(step.replace("%20", " "));
            at = (parts.matches() ? children(at) : Stream.<Element>empty())
                    .filter(child -> child.getTagName().equals(parts.group(1)))
                    .filter(child ->
                            parts.group(2) == null || child.getAttribute("name").equals(parts.group(2)))
                    .skip(parts.matches() && parts.group(3) != null ? Integer.parseInt(parts.group(3)) : 0)
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("no element " + step));
        }
        return at;
    }

    private static Stream<Element> children(Element parent) {
        return IntStream.range(0, parent.getChildNodes().getLength())
                .mapToObj(parent.getChildNodes()::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast);
    }

    /** What Sirius gives an expression there: self, the view, and the variables that the tool around it declares. */
    private Map<String, Class<?>> variables(Element element, String attribute, Expressions expressions) {
        Map<String, Class<?>> known = new HashMap<>();
        Element start = attribute.equals("semanticCandidatesExpression") ? parent(element) : element;
        known.put("self", self(start, expressions));
        known.put("view", Expressions.View.class);
        for (Element around = element; around != root; around = parent(around)) {
            children(around).forEach(child -> {
                if (child.getTagName().equals("mask")) {
                    known.put("arg0", String.class);
                } else if (child.getTagName().matches(".*[vV]ariables?|.*[vV]iew|source|target|element")) {
                    known.put(child.getAttribute("name"), EObject.class);
                }
            });
            if (around.getTagName().equals("intersection")) {
                known.putAll(Map.of("lineSemantic", Node.class, "columnSemantic", EObject.class));
            } else if (around.hasAttribute("nodeMappings")) {
                known.put("container", Network.class);
            } else if (around.hasAttribute("edgeMappings")) {
                known.putAll(Map.of("preSource", EObject.class, "preTarget", EObject.class));
                Element edge = resolve(around.getAttribute("edgeMappings"));
                boolean endsAtDestinations = Stream.of(
                                edge.getAttribute("targetMapping").split(" "))
                        .allMatch(end -> Destination.class.isAssignableFrom(self(resolve(end), expressions)));
                known.put("target", endsAtDestinations ? Destination.class : EObject.class);
            }
        }
        return known;
    }

    private static Class<?> self(Element element, Expressions expressions) {
        String tag = element.getTagName();
        if (element.hasAttribute("domainClass") || element.hasAttribute("targetClass")) {
            return expressions
                    .classifier(element.getAttribute("domainClass") + element.getAttribute("targetClass"))
                    .getInstanceClass();
        }
        if (element.hasAttribute("featureName") || tag.equals("intersection")) {
            return Node.class;
        }
        if (element.hasAttribute("targets")) {
            return Expressions.View.class;
        }
        return tag.matches("toolSections|customization") ? EObject.class : self(parent(element), expressions);
    }

    private static Element parent(Element element) {
        return (Element) element.getParentNode();
    }
}
