package org.allot.process.option;

/** What only a process needs. */
public enum ProcessOption implements Option {
    ;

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
