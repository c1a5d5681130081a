package example;

import java.io.File;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.process.Processors;

/** Divides the synthetic town, whose population.tif is the argument, between two sites through GeoTools. */
public final class WithProcess {
    public static void main(String[] args) throws Exception {
        GridCoverage2D people = new GeoTiffReader(new File(args[0])).read(null);
        SimpleFeatureType type = DataUtilities.createType("sites", "geom:Point:srid=32631,places:Integer");
        SimpleFeatureCollection sites = new ListFeatureCollection(
                type,
                DataUtilities.createFeature(type, "west=POINT (503000 6104500)|100"),
                DataUtilities.createFeature(type, "east=POINT (509000 6104500)|300"));

        Map<String, Object> result = Processors.createProcess(new NameImpl("allot", "ServiceZones"))
                .execute(Map.of("demand", people, "sites", sites, "capacityAttribute", "places"), null);

        for (SimpleFeature zone : DataUtilities.list((SimpleFeatureCollection) result.get("zones"))) {
            System.out.println(Math.round((Double) zone.getAttribute("demand")));
        }
    }
}
