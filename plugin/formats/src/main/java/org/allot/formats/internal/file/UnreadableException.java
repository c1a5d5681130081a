package org.allot.formats.internal.file;

import java.io.IOException;

/** A fault whose message already names cause and remedy, and lacks only the name of the file. */
public final class UnreadableException extends IOException {
    private static final long serialVersionUID = 1;

    public UnreadableException(String message) {
        super(message);
    }
}
