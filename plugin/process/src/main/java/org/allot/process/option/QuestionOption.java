package org.allot.process.option;

/** A planner's further questions about the zones. */
public enum QuestionOption implements Option {
    ;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    QuestionOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
