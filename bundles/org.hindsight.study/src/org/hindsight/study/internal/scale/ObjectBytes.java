package org.hindsight.study.internal.scale;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.engine.internal.batch.Bytes;

/** Options and sweep points as bytes: every feature in order, each value exactly. For trees without cross-references. */
public final class ObjectBytes {
    private ObjectBytes() {}

    public static byte[] encode(EObject object) {
        return Bytes.written(out -> write(object, out));
    }

    /** Fills a new object of the class that was written, and returns it. */
    public static <T extends EObject> T decode(byte[] bytes, T blank) {
        return Bytes.read(bytes, in -> fill(blank, in));
    }

    private static void write(EObject object, DataOutput out) throws IOException {
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            List<?> values = feature.isMany()
                    ? (List<?>) object.eGet(feature)
                    : Stream.ofNullable(object.eGet(feature)).toList();
            out.writeInt(values.size());
            for (Object value : values) {
                if (feature.getEType() instanceof EDataType type) {
                    Bytes.writeBytes(EcoreUtil.convertToString(type, value).getBytes(StandardCharsets.UTF_8), out);
                } else {
                    write((EObject) value, out);
                }
            }
        }
    }

    private static <T extends EObject> T fill(T object, DataInput in) throws IOException {
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            List<Object> values = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                values.add(
                        feature.getEType() instanceof EDataType type
                                ? EcoreUtil.createFromString(
                                        type, new String(Bytes.readBytes(in), StandardCharsets.UTF_8))
                                : fill(EcoreUtil.create((EClass) feature.getEType()), in));
            }
            if (!values.isEmpty()) {
                object.eSet(feature, feature.isMany() ? values : values.get(0));
            }
        }
        return object;
    }
}
