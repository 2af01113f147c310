package org.hindsight.study.internal.scale;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Position;
import org.hindsight.model.results.Options;

/**
 * All that another process needs, beside the plug-ins, to plan the same job as a study did.
 *
 * @param model in the .qnet form
 */
public record JobDescription(Question question, byte[] model, byte[] options) {
    /** The questions whose samples add up. */
    public enum Question {
        RUN,
        COUPLING
    }

    public static JobDescription of(Question question, ModelFile model, Options options) {
        return new JobDescription(question, modelOf(model), ObjectBytes.encode(options));
    }

    /** Without the places of its symbols in the diagram, which change no number. */
    public static byte[] modelOf(ModelFile file) {
        Network copy = EcoreUtil.copy(file.network());
        List<EObject> positions = new ArrayList<>();
        copy.eAllContents().forEachRemaining(part -> {
            if (part instanceof Position) {
                positions.add(part);
            }
        });
        positions.forEach(EcoreUtil::remove);
        return FileForm.selfContained(copy);
    }

    /** Reads what {@link #modelOf} wrote, in this or an earlier release. */
    public static ModelFile parse(byte[] model) {
        return ModelFile.parse("model.qnet", model);
    }

    public static JobDescription decode(byte[] bytes) {
        return Bytes.read(
                bytes,
                in -> new JobDescription(Question.valueOf(in.readUTF()), Bytes.readBytes(in), Bytes.readBytes(in)));
    }

    public byte[] encode() {
        return Bytes.written(out -> {
            out.writeUTF(question.name());
            Bytes.writeBytes(model, out);
            Bytes.writeBytes(options, out);
        });
    }
}
