package org.allot.internal.flow.master;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;

/**
 * Where the demand of each unit goes. In both parts, -1 stands for unserved.
 *
 * @param site by unit; for a divided one, where most of it goes
 * @param divided amounts by site, by unit; there are no more such units than sites
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Destinations(int[] site, SortedMap<Integer, SortedMap<Integer, Long>> divided) {
    /** Completes the sites of whole units with the amounts of those that an optimal plan divides. */
    public static Destinations of(int[] site, SortedMap<Integer, SortedMap<Integer, Long>> amounts) {
        Portions portions = new Portions(1
                + amounts.values().stream()
                        .mapToInt(own -> Collections.max(own.keySet()))
                        .max()
                        .orElse(-1));
        amounts.forEach(portions::add);
        SortedMap<Integer, SortedMap<Integer, Long>> divided = portions.byUnit();
        divided.forEach((unit, own) -> site[unit] =
                Collections.max(own.entrySet(), Map.Entry.comparingByValue()).getKey());
        divided.values().removeIf(own -> own.size() == 1);
        return new Destinations(site, divided);
    }

    /** Writes parcels into the sites of their units. Each hub must be a site, the sink, or a unit that links to sites. */
    public static Destinations of(int[] site, ParcelList parcels, Hubs hubs, IntToLongFunction amounts) {
        SortedMap<Integer, SortedMap<Integer, Long>> divided = new TreeMap<>();
        Map<Integer, Integer> unitOfHub = new HashMap<>();
        for (int parcel = 0; parcel < parcels.count(); parcel++) {
            int unit = parcels.unit(parcel);
            int hub = parcels.hub(parcel) == hubs.sink() ? -1 : parcels.hub(parcel);
            if (hub > hubs.sink()) {
                unitOfHub.put(hub, unit);
            } else if (parcels.amount(parcel) == amounts.applyAsLong(unit)) {
                site[unit] = hub;
            } else {
                divided.computeIfAbsent(unit, key -> new TreeMap<>()).merge(hub, parcels.amount(parcel), Long::sum);
            }
        }
        for (int link = 0; link < hubs.links(); link++) {
            if (hubs.flow(link) > 0) {
                divided.computeIfAbsent(unitOfHub.get(hubs.from(link)), key -> new TreeMap<>())
                        .merge(hubs.to(link), hubs.flow(link), Long::sum);
            }
        }
        return of(site, divided);
    }
}
