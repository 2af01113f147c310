package org.example.library;

import java.nio.file.Path;
import java.util.Map;
import org.hindsight.engine.PerfectSampler;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.study.ModelFiles;

/** Estimates the loss probability of the model file that it is given. */
public final class FromFile {
    private FromFile() {}

    public static void main(String[] arguments) {
        QueueingNetwork network = ModelFiles.read(Path.of(arguments[0]), Map.of());
        System.out.println(new PerfectSampler(network, 1).estimate(1000).ofNetwork("lossProbability"));
    }
}
