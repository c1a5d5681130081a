package org.allot.internal.flow.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.allot.internal.work.Job;

/**
 * A search that lowers the labels of nodes, region by region. A visit to a region touches only its own nodes, and writes
 * letters to the others, so visits can run side by side. Their order follows from the graph alone, and not from the threads.
 */
public abstract class RegionSearch {
    /** Of the regions that have letters, one in so many is visited at a time. The rest may yet get better ones. */
    private static final int PATIENCE = 4;

    private static final int LEAST_VISITS = 4;

    private final Graph graph;
    private final Job job;
    private final Letters[] inboxes;
    private final Queue<NodeQueue> spareQueues = new ConcurrentLinkedQueue<>();
    protected final NodeRegions regions;

    protected RegionSearch(Graph graph, Job job) {
        this.graph = graph;
        this.job = job;
        regions = new NodeRegions(graph.size());
        inboxes = new Letters[regions.count()];
        Arrays.setAll(inboxes, region -> new Letters());
    }

    /** Whether an offer would improve a node's labels. */
    protected abstract boolean improves(int node, int tag, long value);

    /** Takes such an offer, and puts the node in the visit's queue if it is to be passed on. */
    protected abstract void accept(int node, int tag, long value, Visit visit);

    /** Offers a node's label of this value along the steps into it, unless a better one has displaced it. */
    protected abstract void pass(int node, long value, Visit visit);

    protected final void post(int node, int tag, long value) {
        if (improves(node, tag, value)) {
            inboxes[regions.of(node)].add(node, tag, value);
        }
    }

    /** Starts with a visit to every region. */
    protected final void visitAll(Consumer<Visit> start) {
        visit(IntStream.range(0, inboxes.length).toArray(), start);
    }

    /** Goes on until no letter is left. */
    protected final void finish() {
        for (int[] next = mostUrgent(); next.length > 0; next = mostUrgent()) {
            visit(next, this::readInbox);
        }
    }

    private int[] mostUrgent() {
        List<Integer> waiting = IntStream.range(0, inboxes.length)
                .filter(region -> !inboxes[region].isEmpty())
                .boxed()
                .sorted(Comparator.comparingLong(region -> inboxes[region].least()))
                .toList();
        return waiting.stream()
                .limit(Math.max(LEAST_VISITS, waiting.size() / PATIENCE))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private void readInbox(Visit visit) {
        inboxes[visit.region].empty((node, tag, value) -> {
            if (improves(node, tag, value)) {
                accept(node, tag, value, visit);
            }
        });
    }

    private void visit(int[] some, Consumer<Visit> start) {
        Letters[] outboxes = new Letters[some.length];
        job.forFew(some.length, i -> {
            Visit visit = new Visit(some[i]);
            start.accept(visit);
            settle(visit);
            outboxes[i] = visit.outbox;
            spareQueues.add(visit.queue);
        });
        for (Letters outbox : outboxes) {
            outbox.empty(this::post);
        }
    }

    private void settle(Visit visit) {
        for (int node = visit.queue.poll(); node >= 0; node = visit.queue.poll()) {
            pass(node, visit.queue.key(), visit);
        }
    }

    /** What one thread needs to search one region. */
    protected final class Visit {
        public final int region;
        public final int start;
        public final int end;
        public final Steps steps = new Steps(graph);
        public final NodeQueue queue = Objects.requireNonNullElseGet(spareQueues.poll(), NodeQueue::new);
        public final Letters outbox = new Letters();

        private Visit(int region) {
            this.region = region;
            start = regions.start(region);
            end = regions.end(region);
        }
    }
}
