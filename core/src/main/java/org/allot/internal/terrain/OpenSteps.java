package org.allot.internal.terrain;

import java.util.BitSet;
import org.allot.internal.work.Job;

/** Finds which steps from each cell are open. A step is open in both directions or in neither. */
final class OpenSteps {
    private static final int RIGHT = Step.ALL.indexOf(new Step(1, 0));
    private static final int DOWN = Step.ALL.indexOf(new Step(0, 1));

    private final Surface surface;
    private final char[] masks;

    private OpenSteps(Surface surface) {
        this.surface = surface;
        masks = new char[surface.paces.length];
    }

    /** For each cell, a bit for each of {@link Step#ALL}. */
    static char[] of(Surface surface, int neighbours, Job job) {
        OpenSteps open = new OpenSteps(surface);
        job.forEach(surface.height, () -> row -> open.betweenOpenCells(row, neighbours));
        if (surface.barriers != null) {
            surface.barriers.forEachCrossing(neighbours, (column, row, step) -> {
                job.checkCancelled();
                open.close(column, row, step);
            });
            open.reopen(surface.roadRight, RIGHT);
            open.reopen(surface.roadDown, DOWN);
        }
        return open.masks;
    }

    /** A diagonal step between two closed cells stays open: bridges drawn on a raster depend on it. */
    private void betweenOpenCells(int row, int neighbours) {
        int width = surface.width;
        for (int index = 0; index < neighbours; index++) {
            Step step = Step.ALL.get(index);
            if (!surface.contains(0, row + step.down())) {
                continue;
            }
            int end = step.offset(width);
            int over = index < Step.KINGS ? 0 : step.beside().get(0).offset(width);
            int alsoOver = index < Step.KINGS ? 0 : step.beside().get(1).offset(width);
            int last = row * width + width - Math.max(0, step.right());
            for (int cell = row * width + Math.max(0, -step.right()); cell < last; cell++) {
                if (surface.isOpen(cell)
                        && surface.isOpen(cell + end)
                        && surface.isOpen(cell + over)
                        && surface.isOpen(cell + alsoOver)) {
                    masks[cell] |= (char) (1 << index);
                }
            }
        }
    }

    private void close(int column, int row, int index) {
        Step step = Step.ALL.get(index);
        if (surface.contains(column, row) && surface.contains(column + step.right(), row + step.down())) {
            int cell = row * surface.width + column;
            masks[cell] &= (char) ~(1 << index);
            masks[cell + step.offset(surface.width)] &= (char) ~(1 << Step.reverse(index));
        }
    }

    private void reopen(BitSet starts, int index) {
        int offset = Step.ALL.get(index).offset(surface.width);
        starts.stream()
                .filter(cell -> surface.isOpen(cell) && surface.isOpen(cell + offset))
                .forEach(cell -> {
                    masks[cell] |= (char) (1 << index);
                    masks[cell + offset] |= (char) (1 << Step.reverse(index));
                });
    }
}
