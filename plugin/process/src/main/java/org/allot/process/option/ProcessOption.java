package org.allot.process.option;

import static org.allot.process.option.Declare.option;

/** What only a process needs. */
public enum ProcessOption implements Option {
    FIRST_OUTPUT(option(
                    Kind.TEXT,
                    "First output",
                    "The output to put first. A raw or a chained request gets the first, whichever it names.")
            .onlyIn(Host.PROCESS));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    ProcessOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
