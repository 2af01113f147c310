package org.hindsight.model.edit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.junit.jupiter.api.Test;

/** Edits keep a fork's tasks, and the laws that read a length, true to the rest of the model. */
class ForkEditsTest {

    private final Network network = ModelFile.parse(
                    "m.yaml",
                    """
  parameters: {wait: 2}
  classes: [x]
  sources: {s: {rate: 0.1, class: x, to: [a, b], choose: all, tasks: [{to: a, count: wait}, {to: b, count: 3}]}}
  queues:
    a: {time: exponential(wait / a)}
    b: {rate: 1}
    c: {rate: 1}
  regions: {r: {queues: [a], capacity: 4, if-full: {x: wait}}}
  """
                            .getBytes(StandardCharsets.UTF_8))
            .network();
    private final Route fork = network.getSources().get(0).getRoutes().get(0);
    private final List<Queue> queues = List.copyOf(network.getQueues());

    @Test
    void newNamesReachTasksAndLawsButNoKeyword() {
        Names.rename(network.getParameters().get(0), "n");
        Names.rename(queues.get(0), "desk");
        assertEquals(List.of("n"), fork.getBranches().get(0).getCounts());
        assertEquals("exponential(n / desk)", queues.get(0).getTime());
        assertEquals(
                "wait", network.getRegions().get(0).getIfFullByClass().get(0).getValue());
    }

    @Test
    void tasksFollowTheirDestination() {
        Edits.reconnect(fork, queues.get(1), queues.get(2));
        Edits.delete(List.of(queues.get(0)));
        assertEquals(
                List.of(queues.get(2)),
                fork.getBranches().stream().map(Branch::getDestination).toList());
        Edits.setChoice(fork, Choice.FEWEST);
        assertEquals(List.of(), fork.getBranches());
    }
}
