package org.allot.process.internal.zones;

import static org.allot.process.internal.zones.Summary.orNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.allot.Zone;
import org.allot.process.internal.layer.ResultBuilder;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.internal.sites.SiteRow;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** The layer "zones": one feature for each site, with the zone's figures and then the site's own attributes. */
final class ZoneLayer {
    private record Figure(String name, Function<Zone, @Nullable Double> value) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure("capacity", zone -> zone.site().capacity()),
            new Figure("demand", Zone::demand),
            new Figure("load", zone -> orNull(zone.load())),
            new Figure("total_cost", Zone::totalCost),
            new Figure("mean_cost", zone -> orNull(zone.meanCost())),
            new Figure("max_cost", zone -> orNull(zone.maxCost())),
            new Figure("weight", zone -> orNull(zone.weight())),
            new Figure("saving", zone -> orNull(zone.saving())),
            new Figure("nearest", Zone::nearest),
            new Figure("area_km2", zone -> zone.area() / 1e6),
            new Figure("elongation", zone -> orNull(zone.elongation())),
            new Figure("direction", zone -> orNull(zone.direction())),
            new Figure("nearest_cost", Zone::nearestCost));

    private final SiteLayer sites;
    private final List<Zone> zones;
    private final int[] colours;
    private final Consumer<ResultBuilder> ownColumns;

    ZoneLayer(SiteLayer sites, List<Zone> zones, Consumer<ResultBuilder> ownColumns, int threads) {
        this.ownColumns = ownColumns;
        this.sites = sites;
        this.zones = zones;
        colours = Colouring.of(zones.stream().map(Zone::geometry).toList(), threads);
    }

    int colour(int site) {
        return colours[site];
    }

    /** The layer with these shapes and site positions, which are in the given CRS. */
    SimpleFeatureCollection build(
            CoordinateReferenceSystem crs, List<MultiPolygon> shapes, List<Coordinate> positions) {
        List<Row> rows = sites.rows().stream().map(SiteRow::row).toList();
        ResultBuilder layer = new ResultBuilder("zones", crs, MultiPolygon.class, shapes);
        sites.addIds(layer, 0);
        layer.add("site_x", Double.class, i -> positions.get(i).x);
        layer.add("site_y", Double.class, i -> positions.get(i).y);
        for (Figure figure : FIGURES) {
            layer.add(figure.name, Double.class, i -> figure.value.apply(zones.get(i)));
        }
        layer.add("colour", Integer.class, i -> colours[i]);
        layer.add("parts", Integer.class, i -> zones.get(i).geometry().getNumGeometries());
        if (zones.stream().anyMatch(zone -> zone.gain().isPresent())) {
            layer.add("gain", Integer.class, i -> (int) zones.get(i).gain().orElse(0))
                    .emptyWhere(i -> zones.get(i).gain().isEmpty());
        }
        ownColumns.accept(layer);
        return layer.copyAll(sites.layer(), rows, "site_").build();
    }
}
