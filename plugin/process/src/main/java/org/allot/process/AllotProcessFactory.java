package org.allot.process;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.wps.GoodnessOfFitProcess;
import org.allot.process.internal.wps.LocateSitesProcess;
import org.allot.process.internal.wps.QuantizeProcess;
import org.allot.process.internal.wps.ServiceZonesProcess;
import org.allot.process.internal.wps.Takes;
import org.allot.process.internal.wps.TextInputs;
import org.allot.process.internal.wps.TransportDistanceProcess;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.process.Process;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.util.SimpleInternationalString;

/** Offers Allot's processes to GeoTools. Callers find them by name through {@code Processors}, and need not use this. */
public final class AllotProcessFactory extends AnnotatedBeanProcessFactory {
    public AllotProcessFactory() {
        super(
                new SimpleInternationalString("Allot"),
                "allot",
                ServiceZonesProcess.class,
                LocateSitesProcess.class,
                GoodnessOfFitProcess.class,
                QuantizeProcess.class,
                TransportDistanceProcess.class);
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>(super.getParameterInfo(name));
        parameters.remove(Takes.NAME);
        textInputs(name).flatMap(TextInputs::parameters).forEach(input -> parameters.put(input.key, input));
        return parameters;
    }

    @Override
    public Process create(Name name) {
        Process annotated = super.create(name);
        return (request, listener) -> {
            Options options = Options.forProcess();
            textInputs(name).forEach(group -> group.read(request, options));
            Map<String, Object> arguments = new HashMap<>(request);
            arguments.put(Takes.NAME, options);
            return annotated.execute(arguments, listener);
        };
    }

    private Stream<TextInputs> textInputs(Name name) {
        return Stream.of(method(name.getLocalPart()).getParameters())
                .flatMap(parameter -> Stream.of(parameter.getAnnotationsByType(Takes.class)))
                .flatMap(takes -> Stream.of(takes.value()));
    }
}
