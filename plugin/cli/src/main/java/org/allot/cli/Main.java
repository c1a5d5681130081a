package org.allot.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.process.option.Command;
import org.allot.process.option.RuleOption;
import org.allot.process.option.RunOption;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code allot} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        WarmUp.start(arguments);
        Charset charset = Arrays.asList(arguments).contains(RunOption.PROGRESS_LINES.flag())
                ? StandardCharsets.UTF_8
                : consoleCharset();
        System.exit(run(writer(FileDescriptor.out, charset), writer(FileDescriptor.err, charset), arguments));
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine command = new CommandLine(spec())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setParameterExceptionHandler((e, unused) -> misuse(e));

        try {
            if (arguments.length == 0) {
                command.usage(err);
                return Subcommand.BAD_INPUT;
            }
            return command.execute(withHelpLast(arguments));
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static CommandSpec spec() {
        CommandSpec spec = CommandSpec.create()
                .name("allot")
                .version("allot "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)"))
                .addOption(Usage.helpFlag("Shows this help."))
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Shows the version.")
                        .build());
        spec.usageMessage()
                .description("Draws service zones that respect capacity at the least total travel.")
                .synopsisSubcommandLabel("COMMAND")
                .commandListHeading("%nCommands:%n")
                .footer("", "'allot COMMAND -h' explains a command in brief, and --help in full.");
        for (Command command : Command.values()) {
            spec.addSubcommand(command.word(), new Subcommand(command).spec());
        }
        return spec;
    }

    /** {@code allot help zones} means {@code allot zones --help}. */
    private static String[] withHelpLast(String... arguments) {
        return arguments[0].equals("help")
                ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : arguments;
    }

    private static int misuse(ParameterException e) {
        CommandLine command = e.getCommandLine();
        Optional<String> reason = onlyForZones(e);
        if (reason.isPresent()) {
            command.getErr().println("error: " + reason.get());
            return Subcommand.BAD_INPUT;
        }
        command.getErr().println("error: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Subcommand.BAD_INPUT;
    }

    /** Since locate takes all other options of zones, these two deserve more than "unknown". */
    private static Optional<String> onlyForZones(ParameterException e) {
        return Stream.of(RuleOption.SERVE_MOST.flag(), RuleOption.WHOLE_UNITS.flag())
                .filter(flag -> e.getCommandLine().getCommandName().equals(Command.LOCATE.word())
                        && e instanceof UnmatchedArgumentException unknown
                        && unknown.getUnmatched().contains(flag))
                .map(flag -> "locate does not take " + flag + ": its search goes by the sites' weights, which do not"
                        + " explain such a plan. Choose the sites without it, and then give them to 'allot zones'.")
                .findFirst();
    }

    private static Charset consoleCharset() {
        String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
    }

    private static PrintWriter writer(FileDescriptor stream, Charset charset) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
    }
}
