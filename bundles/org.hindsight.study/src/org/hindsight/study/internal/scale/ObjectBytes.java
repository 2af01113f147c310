package org.hindsight.study.internal.scale;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.experiment.internal.batch.Bytes;

/**
 * Options and sweep points as bytes: the names of each class's features, and then the exact values in that order. They
 * are read by name, so a feature that was added since keeps its default. For trees without cross-references or
 * subclasses.
 */
public final class ObjectBytes {
    private ObjectBytes() {}

    /** The names of the features that are written, in their order, by the name of their class. */
    record Layout(Map<String, List<String>> names) {
        static Layout of(EClass root) {
            Layout layout = new Layout(new TreeMap<>());
            layout.include(root);
            return layout;
        }

        private void include(EClass type) {
            List<String> features = type.getEAllStructuralFeatures().stream()
                    .map(EStructuralFeature::getName)
                    .toList();
            if (names.put(type.getName(), features) == null) {
                type.getEAllContainments().forEach(part -> include(part.getEReferenceType()));
            }
        }

        private List<EStructuralFeature> features(EClass type) {
            if (!names.containsKey(type.getName())) {
                throw new IllegalArgumentException("no layout for " + type.getName());
            }
            List<EStructuralFeature> features = new ArrayList<>();
            for (String name : names.get(type.getName())) {
                if (type.getEStructuralFeature(name) == null) {
                    throw new IllegalArgumentException(type.getName() + " has no " + name);
                }
                features.add(type.getEStructuralFeature(name));
            }
            return features;
        }

        /** The values alone. */
        byte[] valuesOf(EObject object) {
            return valuesOf(object, Map.of());
        }

        /** @param spellings what to write in place of the word of an enumerated value */
        byte[] valuesOf(EObject object, Map<String, String> spellings) {
            return Bytes.written(out -> write(object, this, spellings, out));
        }

        /** Puts the names in front of values that have this layout, which gives what {@link #decode} reads. */
        byte[] named(byte[] values) {
            return Bytes.written(out -> {
                out.writeInt(names.size());
                for (Map.Entry<String, List<String>> type : new TreeMap<>(names).entrySet()) {
                    out.writeUTF(type.getKey());
                    out.writeInt(type.getValue().size());
                    for (String name : type.getValue()) {
                        out.writeUTF(name);
                    }
                }
                out.write(values);
            });
        }

        private static Layout read(DataInput in) throws IOException {
            Map<String, List<String>> names = new TreeMap<>();
            for (int classes = in.readInt(); classes > 0; classes--) {
                List<String> features = new ArrayList<>();
                names.put(in.readUTF(), features);
                for (int left = in.readInt(); left > 0; left--) {
                    features.add(in.readUTF());
                }
            }
            return new Layout(names);
        }
    }

    public static byte[] encode(EObject object) {
        Layout layout = Layout.of(object.eClass());
        return layout.named(layout.valuesOf(object));
    }

    /**
     * Fills a new object of the class that was written, and returns it.
     *
     * @throws IllegalArgumentException for a name or a value that only a later release knows
     */
    public static <T extends EObject> T decode(byte[] bytes, T blank) {
        return Bytes.read(bytes, in -> fill(blank, Layout.read(in), in));
    }

    /** None, one or many. */
    static List<?> values(EObject object, EStructuralFeature feature) {
        return feature.isMany()
                ? (List<?>) object.eGet(feature)
                : Stream.ofNullable(object.eGet(feature)).toList();
    }

    private static void write(EObject object, Layout layout, Map<String, String> spellings, DataOutput out)
            throws IOException {
        for (EStructuralFeature feature : layout.features(object.eClass())) {
            List<?> values = values(object, feature);
            out.writeInt(values.size());
            for (Object value : values) {
                if (feature.getEType() instanceof EDataType type) {
                    String word = EcoreUtil.convertToString(type, value);
                    String text = value instanceof Enumerator ? spellings.getOrDefault(word, word) : word;
                    Bytes.writeBytes(text.getBytes(StandardCharsets.UTF_8), out);
                } else {
                    write((EObject) value, layout, spellings, out);
                }
            }
        }
    }

    private static <T extends EObject> T fill(T object, Layout layout, DataInput in) throws IOException {
        for (EStructuralFeature feature : layout.features(object.eClass())) {
            List<Object> values = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                values.add(
                        feature.getEType() instanceof EDataType type
                                ? EcoreUtil.createFromString(
                                        type, new String(Bytes.readBytes(in), StandardCharsets.UTF_8))
                                : fill(EcoreUtil.create((EClass) feature.getEType()), layout, in));
            }
            if (!values.isEmpty()) {
                object.eSet(feature, feature.isMany() ? values : values.get(0));
            }
        }
        return object;
    }
}
