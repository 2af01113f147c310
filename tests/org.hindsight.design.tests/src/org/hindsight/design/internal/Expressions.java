package org.hindsight.design.internal;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/** Works out the type of an expression in the small part of AQL that the viewpoint uses, and refuses any other. */
final class Expressions {
    private static final Pattern TOKEN = Pattern.compile("'[^']*'|->|[\\w:]+|\\S");

    private final EPackage metamodel;
    private final List<Method> services;
    private final Set<Method> called = new HashSet<>();
    private Deque<String> tokens;
    private Map<String, Class<?>> variables;

    Expressions(EPackage metamodel, List<Method> services) {
        this.metamodel = metamodel;
        this.services = services;
    }

    /** A view of Sirius, whose target is an element of the model. */
    interface View extends EObject {}

    Set<Method> called() {
        return called;
    }

    /** @param name such as network::Queue */
    EClassifier classifier(String name) {
        String[] parts = name.split("::");
        return Optional.ofNullable(parts[0].equals(metamodel.getName()) ? metamodel.getEClassifier(parts[1]) : null)
                .orElseThrow(() -> new IllegalArgumentException("no class " + name));
    }

    Class<?> feature(Class<?> owner, String name) {
        if (owner == View.class && name.equals("target")) {
            return EObject.class;
        }
        return metamodel.getEClassifiers().stream()
                .filter(type -> type.getInstanceClass() == owner)
                .map(type -> ((EClass) type).getEStructuralFeature(name))
                .filter(Objects::nonNull)
                .<Class<?>>map(
                        found -> found.isMany() ? List.class : found.getEType().getInstanceClass())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no feature " + owner.getSimpleName() + "." + name));
    }

    Class<?> type(String expression, Map<String, Class<?>> known) {
        variables = known;
        tokens = TOKEN.matcher(expression)
                .results()
                .map(token -> token.group())
                .collect(Collectors.toCollection(ArrayDeque::new));
        Class<?> type = comparison();
        while (skip("or")) {
            require(type == Boolean.class && comparison() == Boolean.class, "or needs conditions");
        }
        require(tokens.isEmpty(), "unread " + tokens);
        return type;
    }

    private Class<?> comparison() {
        Class<?> left = chain();
        if (!skip("=")) {
            return left;
        }
        require(left == chain(), "unlike things are compared");
        return Boolean.class;
    }

    private Class<?> chain() {
        Class<?> type = atom(tokens.pop());
        while (skip(".") || skip("->")) {
            String name = tokens.pop();
            type = skip("(") ? call(type, name) : feature(type, name);
        }
        return type;
    }

    private Class<?> atom(String token) {
        if (token.contains("::")) {
            EClassifier type = classifier(token);
            require(
                    !(type instanceof EEnum choices) || choices.getEEnumLiteral(token.split("::")[2]) != null,
                    "no literal " + token);
            return type.getInstanceClass();
        }
        Class<?> type = token.startsWith("'")
                ? String.class
                : token.matches("\\d+") ? Integer.class : token.equals("false") ? Boolean.class : variables.get(token);
        require(type != null, "no variable " + token);
        return type;
    }

    private Class<?> call(Class<?> receiver, String name) {
        List<Class<?>> arguments = new ArrayList<>(List.of(receiver));
        while (!skip(")")) {
            arguments.add(chain());
            skip(",");
        }
        return switch (name) {
            case "eContainer" -> EObject.class;
            case "first" -> View.class;
            case "oclIsKindOf" -> Boolean.class;
            default -> service(name, arguments);
        };
    }

    private Class<?> service(String name, List<Class<?>> arguments) {
        Method service = services.stream()
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == arguments.size())
                .filter(method -> IntStream.range(0, arguments.size())
                        .allMatch(i -> method.getParameterTypes()[i].isAssignableFrom(arguments.get(i))))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no service " + name + arguments));
        called.add(service);
        return MethodType.methodType(service.getReturnType()).wrap().returnType();
    }

    private boolean skip(String token) {
        return token.equals(tokens.peek()) && tokens.pop() != null;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
