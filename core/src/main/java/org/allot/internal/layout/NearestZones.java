package org.allot.internal.layout;

import java.util.List;
import org.allot.internal.coverage.CellRings;
import org.allot.internal.coverage.ZonePolygons;
import org.allot.internal.diagram.Diagram;
import org.allot.internal.measure.Moments;
import org.allot.internal.measure.TravelMeter;
import org.allot.internal.raster.Plane;
import org.allot.internal.solver.Weights;
import org.allot.internal.transport.Addresses;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.MultiPolygon;

/** The exact travel to each address if everyone goes to the nearest. */
public final class NearestZones {
    private NearestZones() {}

    public static Moments[] measure(Plane plane, Addresses addresses, Job job) {
        return measure(plane, addresses, new Diagram(addresses.tree(), plane.box(), job), job);
    }

    /** Uses the addresses' diagram, whose next weighing then starts with the neighbours found here. */
    public static Moments[] measure(Plane plane, Addresses addresses, Diagram diagram, Job job) {
        diagram.weigh(Weights.of(new double[addresses.size()]), false);
        Moments[] travel = new Moments[addresses.size()];
        if (plane.demand().hasStudyArea()) {
            double[][] undivided = new double[addresses.size()][1];
            List<MultiPolygon> zones = new ZonePolygons(diagram, addresses.tree(), undivided, plane, job).draw(true);
            job.forEach(travel.length, () -> {
                TravelMeter meter = new TravelMeter(plane);
                return j -> travel[j] = meter.measure(zones.get(j), addresses.position(j));
            });
        } else {
            CellRings cells = new CellRings(diagram, plane, job);
            job.forEach(travel.length, () -> {
                TravelMeter meter = new TravelMeter(plane);
                CellRings.Tracer tracer = cells.tracer();
                return j -> travel[j] = meter.measure(tracer.inPixels(j), addresses.position(j));
            });
        }
        return travel;
    }
}
