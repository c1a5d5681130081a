package org.allot.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.allot.internal.work.Job;

/**
 * Solves systems in a Laplacian whose links stay while their weights change. If few sites join the first half of the
 * numbers to the second, as when they are numbered along a k-d tree, the halves are solved side by side. That choice
 * ignores the number of threads, so the result does too.
 */
final class Equations {
    /** With fewer sites, the seam costs more than a second thread saves. */
    private static final int LEAST_TO_SPLIT = 150;

    private final Laplacian laplacian;
    private final Job job;
    private final int[] seam;
    private final Block[] blocks;

    Equations(Laplacian laplacian, Job job) {
        this.laplacian = laplacian;
        this.job = job;
        int size = laplacian.size();
        int half = size / 2;
        int[] joining = IntStream.range(0, size < LEAST_TO_SPLIT ? 0 : half)
                .filter(j -> laplacian.lastNeighbour(j) >= half)
                .toArray();
        // The seam is dense, so a long one would cost more than it saves.
        if (joining.length == 0 || joining.length > Math.min(4 * Math.sqrt(size), half - 1)) {
            seam = new int[0];
            blocks = new Block[] {new Block(laplacian, IntStream.range(0, size).toArray(), seam)};
        } else {
            seam = joining;
            blocks = new Block[2];
            job.forFew(2, side -> {
                IntStream inner = side == 0
                        ? IntStream.range(0, half).filter(j -> laplacian.lastNeighbour(j) < half)
                        : IntStream.range(half, size);
                blocks[side] = new Block(laplacian, inner.toArray(), joining);
            });
        }
    }

    /** The step that changes the loads of the free sites as asked. Held sites stay, and must ask for no change. */
    double[] solve(double[] change, boolean[] held) {
        Seam[] sides = new Seam[blocks.length];
        job.forFew(blocks.length, side -> sides[side] = blocks[side].reduce(change, held));
        double[] seamChange = Arrays.stream(seam).mapToDouble(j -> change[j]).toArray();
        double[] seamStep = seam.length == 0
                ? seamChange
                : Seam.solve(sides[0], sides[1], laplacian.upperTriangle(seam, held), seamChange);
        double[] step = new double[change.length];
        job.forFew(blocks.length, side -> blocks[side].complete(seamStep, step));
        for (int i = 0; i < seam.length; i++) {
            step[seam[i]] = seamStep[i];
        }
        return step;
    }
}
