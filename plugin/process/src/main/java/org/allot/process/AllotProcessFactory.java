package org.allot.process;

import org.allot.process.internal.wps.ServiceZonesProcess;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.util.SimpleInternationalString;

/** Offers Allot's processes to GeoTools. Callers find them by name through {@code Processors}, and need not use this. */
public final class AllotProcessFactory extends AnnotatedBeanProcessFactory {
    public AllotProcessFactory() {
        super(new SimpleInternationalString("Allot"), "allot", ServiceZonesProcess.class);
    }
}
