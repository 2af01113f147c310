package org.hindsight.product;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists what the released packages promise, one fact to a line: {@code TYPE: FACT}. A package is released if its bundle
 * exports it to all, and not only to friends. This file needs only the JDK, so that {@code releng/signatures/update} can
 * run it as it stands.
 */
final class Signatures {
    /** One clause of Export-Package, which ends at a comma outside quotes. */
    private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")+");

    private static final int PROMISED_MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private Signatures() {}

    /** Prints the list for a folder of bundles. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        of(Path.of(arguments[0])).forEach(line -> System.out.print(line + "\n"));
    }

    /** @param folder holds Hindsight's bundles, and the jars that they need */
    static SortedSet<String> of(Path folder) throws IOException, ReflectiveOperationException {
        List<URL> classPath = new ArrayList<>();
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                classPath.add(jar.toUri().toURL());
                if (jar.getFileName().toString().startsWith("org.hindsight.")) {
                    names.addAll(classesOfReleasedPackages(jar));
                }
            }
        }
        SortedSet<String> lines = new TreeSet<>();
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (String name : names) {
                Class<?> type = Class.forName(name, false, loader);
                if (isVisible(type)) {
                    facts(type).forEach(fact -> lines.add(name + ": " + fact));
                }
            }
        }
        return lines;
    }

    private static List<String> classesOfReleasedPackages(Path bundle) throws IOException {
        try (JarFile jar = new JarFile(bundle.toFile())) {
            String exports = jar.getManifest().getMainAttributes().getValue("Export-Package");
            Set<String> released = CLAUSE.matcher(exports == null ? "" : exports)
                    .results()
                    .map(clause -> clause.group().strip())
                    .filter(clause -> !clause.contains("x-friends"))
                    .map(clause -> clause.split(";")[0])
                    .collect(Collectors.toSet());
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .filter(name -> released.contains(name.replaceFirst("\\.[^.]*$", "")))
                    .toList();
        }
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static List<String> facts(Class<?> type) throws IllegalAccessException {
        List<String> facts = new ArrayList<>(List.of(declaration(type)));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> facts.add("is a " + parent.getTypeName()));
        for (Field field : visible(Stream.of(type.getDeclaredFields()))) {
            facts.add(describe(field));
        }
        for (Constructor<?> constructor : visible(Stream.of(type.getDeclaredConstructors()))) {
            facts.add(modifiers(constructor.getModifiers()) + typeParameters(constructor.getTypeParameters()) + " new"
                    + parameters(constructor));
        }
        // Inherited methods count too: a new supertype may bring one that implementers lack.
        Stream<Method> inherited = Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers())
                        || !method.getDeclaringClass().getName().startsWith("java."));
        for (Method method : visible(Stream.concat(Stream.of(type.getDeclaredMethods()), inherited))) {
            facts.add(modifiers(method.getModifiers()) + (method.isDefault() ? " default" : "")
                    + typeParameters(method.getTypeParameters()) + " "
                    + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method));
        }
        return facts;
    }

    private static <M extends Member> List<M> visible(Stream<M> members) {
        return members.filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .toList();
    }

    private static String declaration(Class<?> type) {
        int modifiers = type.getModifiers();
        if (type.isEnum()) {
            // Whether an enum is final, abstract or sealed depends only on whether its constants have bodies.
            return modifiers(modifiers & ~Modifier.FINAL & ~Modifier.ABSTRACT) + " enum";
        }
        return modifiers(type.isInterface() ? modifiers & ~Modifier.ABSTRACT : modifiers)
                + (type.isSealed() ? " sealed" : "")
                + (type.isInterface() ? " interface" : type.isRecord() ? " record" : " class")
                + typeParameters(type.getTypeParameters());
    }

    /** A constant comes with its value, which clients compile into their own code. */
    private static String describe(Field field) throws IllegalAccessException {
        boolean constant = Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        field.setAccessible(true);
        return modifiers(field.getModifiers()) + " " + field.getGenericType().getTypeName() + " " + field.getName()
                + (constant ? " = " + String.valueOf(field.get(null)).replace("\n", "\\n") : "");
    }

    private static String modifiers(int modifiers) {
        return Modifier.toString(modifiers & PROMISED_MODIFIERS);
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(Collectors.joining(", ", " <", ">"));
    }

    private static String parameters(Executable executable) {
        String types = names(executable.getGenericParameterTypes(), ", ");
        String thrown = names(executable.getGenericExceptionTypes(), ", ");
        return "(" + (executable.isVarArgs() ? types.replaceFirst("\\[]$", "...") : types) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }
}
