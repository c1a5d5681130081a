package org.allot.process.option;

/** How people travel, if not in straight lines. */
public enum TravelOption implements Option {
    ;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    TravelOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
