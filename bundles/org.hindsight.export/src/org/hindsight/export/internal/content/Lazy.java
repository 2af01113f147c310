package org.hindsight.export.internal.content;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Lists whose items are made when asked for, since a distribution can have millions. */
public final class Lazy {
    private Lazy() {}

    public static <T> List<T> list(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
