package org.allot;

/** The problem as given has no answer. The message names the cause and the remedy, in words fit to show a user. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public InvalidInputException(String message) {
        super(message);
    }
}
