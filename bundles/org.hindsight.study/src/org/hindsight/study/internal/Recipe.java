package org.hindsight.study.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Position;
import org.hindsight.study.internal.extension.Extensions;
import org.hindsight.study.internal.scale.ObjectBytes;

/**
 * All that another process needs, beside the plug-ins, to plan the same job as a study did.
 *
 * @param model in the .qnet form
 */
public record Recipe(Question question, byte[] model, byte[] options) {
    /** The questions whose samples add up. */
    public enum Question {
        RUN,
        COUPLING
    }

    static Recipe of(Question question, Study study) {
        return new Recipe(question, modelOf(study.model().file()), ObjectBytes.encode(study.options()));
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
        return FileForm.QNET.write(copy);
    }

    /** Reads what {@link #modelOf} wrote, in this or an earlier release. */
    public static ModelFile parse(byte[] model) {
        return ModelFile.parse("model.qnet", model);
    }

    public static Recipe decode(byte[] bytes) {
        return Bytes.read(
                bytes, in -> new Recipe(Question.valueOf(in.readUTF()), Bytes.readBytes(in), Bytes.readBytes(in)));
    }

    public byte[] encode() {
        return Bytes.written(out -> {
            out.writeUTF(question.name());
            Bytes.writeBytes(model, out);
            Bytes.writeBytes(options, out);
        });
    }

    /**
     * Compiles the model and runs its pilot.
     *
     * @throws InputException if the model cannot be run with these plug-ins
     */
    public SummableJob<?> plan(Extensions extensions, Monitor monitor) {
        Study study = new Study(
                parse(model),
                ObjectBytes.decode(options, Study.defaultOptions()),
                Environment.local(1, monitor::isCancelled).with(extensions));
        return study.explained(
                () -> question == Question.RUN ? new SteadyStateRun(study).job() : CouplingRun.job(study));
    }
}
