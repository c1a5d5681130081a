package org.allot.formats.internal.osm;

/** A way's speeds in km/h, along and against its nodes, with 0 for closed; and whether it is joined from the side. */
record Passage(double speed, double backSpeed, boolean joinable) {
    static final Passage CLOSED = new Passage(0, 0, false);

    boolean isOpen() {
        return speed + backSpeed > 0;
    }
}
