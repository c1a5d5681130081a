import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import picocli.CommandLine.Model.CommandSpec;

/** Prints the promises that only Java can see: flags, processes, and the public members of the types in the arguments. */
public final class JavaNames {
    public static void main(String[] types) throws ReflectiveOperationException {
        Method spec = Class.forName("org.allot.cli.Main").getDeclaredMethod("spec");
        spec.setAccessible(true);
        flags((CommandSpec) spec.invoke(null));
        ProcessFactory factory = new org.allot.process.AllotProcessFactory();
        factory.getNames().forEach(name -> process(factory, name));
        for (String type : types) {
            members(Class.forName(type));
        }
    }

    private static void flags(CommandSpec command) {
        String scope = "command " + command.qualifiedName();
        command.options().forEach(option -> {
            for (String name : option.names()) {
                say(scope, name + (option.arity().max() == 0 ? "" : " VALUE"), option.required());
            }
        });
        command.positionalParameters()
                .forEach(file ->
                        say(scope, "file " + file.index().min(), file.arity().min() > 0));
        command.subcommands().values().forEach(sub -> flags(sub.getCommandSpec()));
    }

    private static void process(ProcessFactory factory, Name name) {
        String scope = "process " + name;
        for (Parameter<?> input : factory.getParameterInfo(name).values()) {
            say(scope, "input " + input.key + " " + input.type.getSimpleName(), input.minOccurs > 0);
        }
        List<Parameter<?>> outputs =
                List.copyOf(factory.getResultInfo(name, null).values());
        outputs.forEach(output -> say(scope, "output " + output.key + " " + output.type.getSimpleName(), false));
        say(scope, "first output " + outputs.get(0).key, false);
    }

    private static void members(Class<?> type) {
        if (Modifier.isPublic(type.getModifiers())) {
            String scope = "java " + type.getName();
            say(scope, "public", false);
            Stream.of(type.getFields()).forEach(field -> say(scope, field.getName(), false));
            Stream.of(type.getConstructors()).forEach(made -> say(scope, "new" + parameters(made), false));
            Stream.of(type.getMethods())
                    .filter(method -> method.getDeclaringClass().getName().startsWith("org.allot."))
                    .forEach(method -> say(scope, method.getName() + parameters(method), false));
        }
    }

    private static String parameters(Executable member) {
        return Stream.of(member.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static void say(String scope, String name, boolean required) {
        System.out.println(scope + "\t" + name + (required ? ", required" : ""));
    }
}
