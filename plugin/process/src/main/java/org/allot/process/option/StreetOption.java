package org.allot.process.option;

/** Travel along streets. */
public enum StreetOption implements Option {
    ;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    StreetOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
