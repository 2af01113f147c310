package org.hindsight.analysis.internal.solver;

import java.util.stream.IntStream;

/**
 * Lists of neighbours, end to end: those of node i are {@code nodes[starts[i]]} up to, and without,
 * {@code nodes[starts[i + 1]]}. A position in {@code nodes} is called a link.
 */
record Graph(int[] starts, int[] nodes) {
    /** For each group the positions that hold its number, in rising order. */
    static Graph membersOf(int[] groupOf, int groups) {
        return new Graph(IntStream.rangeClosed(0, groupOf.length).toArray(), groupOf).reversed(groups);
    }

    int size() {
        return starts.length - 1;
    }

    int links() {
        return starts[size()];
    }

    int start(int node) {
        return starts[node];
    }

    int end(int node) {
        return starts[node + 1];
    }

    int node(int link) {
        return nodes[link];
    }

    /** The graph with every link turned round; its lists rise. */
    Graph reversed() {
        return reversed(size());
    }

    private Graph reversed(int targets) {
        int[] newStarts = new int[targets + 1];
        for (int link = 0; link < links(); link++) {
            newStarts[nodes[link] + 1]++;
        }
        for (int target = 0; target < targets; target++) {
            newStarts[target + 1] += newStarts[target];
        }
        int[] next = newStarts.clone();
        int[] newNodes = new int[links()];
        for (int node = 0; node < size(); node++) {
            for (int link = start(node); link < end(node); link++) {
                newNodes[next[nodes[link]]++] = node;
            }
        }
        return new Graph(newStarts, newNodes);
    }
}
