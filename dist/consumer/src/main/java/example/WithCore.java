package example;

import java.util.List;
import org.allot.Allot;
import org.allot.DemandGrid;
import org.allot.Site;
import org.allot.Zone;

/** Divides 400 people between two sites, from plain arrays. */
public final class WithCore {
    public static void main(String[] args) {
        DemandGrid people = DemandGrid.of(new double[][] {{100, 100}, {100, 100}}, 0, 2000, 1000);
        List<Site> sites = List.of(Site.at(500, 1000).withCapacity(1), Site.at(1500, 1000).withCapacity(3));
        for (Zone zone : Allot.zones(people, sites).solve().zones()) {
            System.out.println(Math.round(zone.demand()));
        }
    }
}
