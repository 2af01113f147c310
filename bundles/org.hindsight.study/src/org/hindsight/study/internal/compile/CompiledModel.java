package org.hindsight.study.internal.compile;

import java.util.List;
import java.util.Map;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.Problem;

/**
 * A valid model with every number resolved.
 *
 * @param rewards the user's measures, in the model's order
 * @param parameters the value of each parameter, settings applied
 */
public record CompiledModel(
        ModelFile file,
        QueueingNetwork network,
        List<Reward> rewards,
        Map<String, Double> parameters,
        List<Problem> warnings) {
    public String queueName(int queue) {
        return network.station(queue).name();
    }

    public String rewardName(int position) {
        return file.network().getMeasures().get(position).getName();
    }
}
