package org.allot.process.option;

/** What the report is called, and what it calls things. */
public enum ReportOption implements Option {
    ;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    ReportOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
