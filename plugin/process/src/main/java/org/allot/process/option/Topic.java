package org.allot.process.option;

import java.util.List;
import java.util.function.Supplier;

/** The options, in the groups and the order in which help shows them. */
public enum Topic {
    FILES("Files", FileOption::values),
    LOCATE("Opening and closing", LocateOption::values),
    ANALYSIS("Analysis", AnalysisOption::values),
    RULE("Capacity", RuleOption::values),
    TRAVEL("Travel", TravelOption::values),
    STREETS("Streets", StreetOption::values),
    QUESTIONS("Further questions", QuestionOption::values),
    DEMAND("Demand", DemandOption::values),
    SITES("Sites or points", SiteOption::values),
    OUTPUT("Outputs", OutputOption::values),
    REPORT("Report", ReportOption::values),
    PROCESS("Only in WPS", ProcessOption::values),
    RUN("Running", RunOption::values);

    private final String heading;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Supplier<Option[]> options;

    Topic(String heading, Supplier<Option[]> options) {
        this.heading = heading;
        this.options = options;
    }

    public String heading() {
        return heading;
    }

    public List<Option> options() {
        return List.of(options.get());
    }
}
