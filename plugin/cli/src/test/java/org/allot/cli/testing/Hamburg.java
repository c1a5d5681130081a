package org.allot.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;

/** Hamburg's primary schools and the children under ten. */
public final class Hamburg {
    public static final String CAPACITY = "anzahl_schueler";

    private Hamburg() {}

    public static Path children() {
        return Outside.shared("data/hamburg-schools/children_under10_2011_100m.tif");
    }

    public static Path schools() {
        return Outside.shared("data/hamburg-schools/primary_schools.geojson");
    }

    public static Path boundary() {
        return Outside.shared("data/hamburg-schools/city_boundary.geojson");
    }

    /** The result of the files as published, under the rule "share". */
    public static void isClean(Cli run) {
        assertThat(run.figure("sites")).isEqualTo(202);
        assertThat(run.figure("capacity")).isEqualTo(74_336);
        assertThat(run.figure("demand")).isCloseTo(151_781, within(1e-6));
        assertThat(run.figure("mean_cost")).isCloseTo(814.57, within(0.02));
    }
}
