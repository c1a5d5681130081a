package org.allot.process;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.process.internal.wps.CommandProcess;
import org.allot.process.internal.wps.GeoServerHabits;
import org.allot.process.internal.wps.Signature;
import org.allot.process.option.Command;
import org.allot.process.option.Host;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/**
 * Offers Allot's processes to GeoTools. Callers find them by name through {@code Processors}, and need not use this.
 *
 * <p>The superclass is part of the released API. No annotation is read: all follows from the declared options.
 */
public final class AllotProcessFactory extends AnnotatedBeanProcessFactory {
    private static final String NAMESPACE = "allot";

    public AllotProcessFactory() {
        super(new SimpleInternationalString("Allot"), NAMESPACE);
    }

    @Override
    public Set<Name> getNames() {
        return Stream.of(Command.values())
                .map(command -> new NameImpl(NAMESPACE, command.process()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public InternationalString getTitle(Name name) {
        return new SimpleInternationalString(command(name).title());
    }

    @Override
    public InternationalString getDescription(Name name) {
        Command command = command(name);
        return new SimpleInternationalString(command.reword(String.join(" ", command.description()), Host.PROCESS));
    }

    @Override
    public String getVersion(Name name) {
        return "1.0.0";
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        return new Signature(command(name)).inputs();
    }

    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> parameters) {
        return new Signature(command(name)).outputs();
    }

    @Override
    public Process create(Name name) {
        return new CommandProcess(command(name), GeoServerHabits.isHost());
    }

    private static Command command(Name name) {
        return Stream.of(Command.values())
                .filter(command -> command.process().equals(name.getLocalPart()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Allot has no process " + name + "."));
    }
}
