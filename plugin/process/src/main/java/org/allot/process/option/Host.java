package org.allot.process.option;

/** A way in to Allot. */
public enum Host {
    COMMAND_LINE,
    PROCESS,
    QGIS
}
