package org.hindsight.design.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.ConstructorUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.eclipse.core.runtime.Platform;

/** A class or an object of Sirius, reached by reflection so that this bundle builds and resolves without Sirius. */
record Sirius(Object value) {
    private static final String CORE = "org.eclipse.sirius";

    private interface Access {
        Object get() throws ReflectiveOperationException;
    }

    static boolean isInstalled() {
        return Platform.getBundle(CORE) != null;
    }

    static Sirius core(String name) {
        return type(CORE, name);
    }

    static Sirius common(String name) {
        return type(CORE + ".common", name);
    }

    static Sirius ui(String name) {
        return type(CORE + ".ui", name);
    }

    static Sirius diagramUi(String name) {
        return type(CORE + ".diagram.ui", name);
    }

    private static Sirius type(String bundle, String name) {
        return reach(name, () -> Optional.ofNullable(Platform.getBundle(bundle))
                .orElseThrow(() -> new ClassNotFoundException(bundle))
                .loadClass(bundle + "." + name));
    }

    Sirius instance() {
        return reach("INSTANCE", () -> as(Class.class).getField("INSTANCE").get(null));
    }

    Sirius create(Object... arguments) {
        Class<?> type = as(Class.class);
        return reach(type.getName(), () -> ConstructorUtils.invokeConstructor(type, arguments));
    }

    /** A class's static method, or an object's own. */
    Sirius call(String method, Object... arguments) {
        return reach(
                method,
                () -> value instanceof Class<?> type
                        ? MethodUtils.invokeStaticMethod(type, method, arguments)
                        : MethodUtils.invokeMethod(value, method, arguments));
    }

    <T> T as(Class<T> type) {
        return type.cast(value);
    }

    /** The elements of a collection. */
    <T> Stream<T> each(Class<T> type) {
        return ((Collection<?>) value).stream().map(type::cast);
    }

    private static Sirius reach(String name, Access access) {
        try {
            return new Sirius(access.get());
        } catch (InvocationTargetException failed) {
            throw new IllegalStateException(
                    "Sirius failed: " + failed.getCause().getMessage(), failed.getCause());
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("This Sirius lacks " + name + ". Install Sirius 7.4.", missing);
        }
    }
}
