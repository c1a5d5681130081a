package org.allot.internal.cells;

/** A cell, or a rectangle within one, whose demand all goes to one site or to none; and the cost of one trip. */
record Piece(double left, double top, double right, double bottom, int site, double demand, double cost) {
    double size() {
        return (right - left) * (bottom - top);
    }
}
