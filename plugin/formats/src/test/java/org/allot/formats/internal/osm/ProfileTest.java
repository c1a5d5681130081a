package org.allot.formats.internal.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.process.data.StreetExtract.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule of the manual's table. */
class ProfileTest {
    private static Map<String, String> tags(String text) {
        return Stream.of(text.split(" "))
                .map(tag -> tag.replace('~', ' ').split("="))
                .collect(Collectors.toMap(tag -> tag[0], tag -> tag[1]));
    }

    /** Of a way 2 km long. */
    private static Passage passage(Mode mode, String tags) {
        return Profile.of(mode).passage(tags(tags), OptionalDouble.empty(), () -> 2000);
    }

    /** Speeds on foot, by bicycle and by car; two of them are along and against the way. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            highway=motorway                                           | 0   | 0    | 100/0
            highway=motorway oneway=no                                 | 0   | 0    | 100
            highway=motorway_link                                      | 0   | 0    | 55
            highway=motorway_link foot=yes bicycle=yes                 | 5   | 15   | 55
            highway=trunk                                              | 5   | 15   | 80
            highway=trunk motorroad=yes                                | 0   | 0    | 80
            highway=trunk motorroad=yes sidewalk=left                  | 5   | 0    | 80
            highway=trunk_link                                         | 5   | 15   | 50
            highway=primary                                            | 5   | 15   | 65
            highway=primary_link                                       | 5   | 15   | 40
            highway=secondary                                          | 5   | 15   | 55
            highway=secondary_link                                     | 5   | 15   | 35
            highway=tertiary                                           | 5   | 15   | 40
            highway=tertiary_link                                      | 5   | 15   | 30
            highway=unclassified                                       | 5   | 15   | 30
            highway=residential                                        | 5   | 15   | 25
            highway=road                                               | 5   | 15   | 20
            highway=service                                            | 5   | 15   | 15
            highway=service service=emergency_access                   | 5   | 15   | 0
            highway=service area=yes                                   | 5   | 15   | 0
            highway=living_street                                      | 5   | 15   | 10
            highway=track                                              | 5   | 12   | 15
            highway=cycleway                                           | 5   | 15   | 0
            highway=path                                               | 5   | 12   | 0
            highway=path bicycle=designated                            | 5   | 15   | 0
            highway=footway                                            | 5   | 4    | 0
            highway=footway access=yes                                 | 5   | 4    | 0
            highway=footway bicycle=yes                                | 5   | 12   | 0
            highway=pedestrian motor_vehicle=destination               | 5   | 4    | 10
            highway=steps motorcar=yes                                 | 5   | 2    | 0
            railway=platform                                           | 5   | 4    | 0
            man_made=pier                                              | 5   | 4    | 0
            highway=busway                                             | 0   | 0    | 0
            highway=construction foot=yes                              | 0   | 0    | 0
            building=yes foot=yes                                      | 0   | 0    | 0
            highway=road access=private                                | 0   | 0    | 0
            highway=road access=destination                            | 5   | 15   | 20
            highway=road access=no foot=permissive                     | 5   | 0    | 0
            highway=road vehicle=no bicycle=yes                        | 5   | 15   | 0
            highway=road motor_vehicle=no motorcar=yes                 | 5   | 15   | 20
            highway=road motor_vehicle=agricultural;forestry           | 5   | 15   | 0
            highway=road motor_vehicle=delivery;destination            | 5   | 15   | 20
            highway=road access=no foot=unknown                        | 0   | 0    | 0
            highway=road foot=use_sidepath bicycle=dismount            | 0   | 4    | 20
            highway=road oneway=yes                                    | 5   | 15/0 | 20/0
            highway=road oneway=-1                                     | 5   | 0/15 | 0/20
            highway=road oneway=reversible                             | 5   | 0    | 0
            highway=road junction=roundabout                           | 5   | 15/0 | 20/0
            highway=road junction=circular oneway=no                   | 5   | 15   | 20
            highway=road oneway=1 oneway:bicycle=no                    | 5   | 15   | 20/0
            highway=road oneway=true cycleway:left=opposite_lane       | 5   | 15   | 20/0
            highway=road oneway:foot=yes oneway:bicycle=-1             | 5/0 | 0/15 | 20
            highway=road maxspeed=50                                   | 5   | 15   | 40
            highway=road maxspeed=30~mph                               | 5   | 15   | 38.624
            highway=road maxspeed=50 maxspeed:backward=30              | 5   | 15   | 40/24
            highway=road maxspeed=DE:rural                             | 5   | 15   | 72
            highway=road maxspeed=none                                 | 5   | 15   | 104
            highway=road maxspeed=signals                              | 5   | 15   | 20
            highway=road maxspeed=0                                    | 5   | 15   | 20
            highway=primary surface=gravel                             | 5   | 15   | 30
            highway=primary smoothness=impassable                      | 5   | 15   | 0
            highway=road maxspeed=DE:zone30                            | 5   | 15   | 24
            highway=motorway_link sidewalk:right=yes                   | 5   | 0    | 55
            route=ferry                                                | 6   | 6    | 6
            route=ferry duration=00:10                                 | 12  | 12   | 12
            route=ferry duration=1:00:00                               | 2   | 2    | 2
            route=ferry duration=PT5M foot=yes                         | 24  | 24   | 0
            route=ferry duration=4 foot=yes bicycle=no motorcar=yes    | 30  | 0    | 30
            route=ferry duration=soon                                  | 6   | 6    | 6
            """)
    void ways(String tags, String walk, String bike, String car) {
        Map.of(Mode.WALK, walk, Mode.BIKE, bike, Mode.CAR, car).forEach((mode, expected) -> {
            String[] speeds = expected.split("/", -1);
            Passage passage = passage(mode, tags);
            assertThat(new double[] {passage.speed(), passage.backSpeed()})
                    .as(mode.name())
                    .containsExactly(
                            new double[] {Double.parseDouble(speeds[0]), Double.parseDouble(speeds[speeds.length - 1])},
                            within(1e-3));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "highway=trunk, true",
        "highway=road bridge=no, true",
        "highway=road bridge=viaduct, false",
        "highway=road tunnel=yes, false",
        "highway=motorway_link, false",
        "highway=trunk motorroad=yes, false",
        "route=ferry, false"
    })
    void joinedFromTheSide(String tags, boolean joinable) {
        assertThat(passage(Mode.CAR, tags).joinable()).isEqualTo(joinable);
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=gate, ''",
        "barrier=gate locked=yes, WALK BIKE CAR",
        "barrier=gate access=private foot=yes, BIKE CAR",
        "barrier=fence, WALK BIKE CAR",
        "barrier=stile, BIKE CAR",
        "barrier=bollard, CAR",
        "barrier=bollard motor_vehicle=yes, ''",
        "highway=crossing bicycle=no, ''"
    })
    void nodes(String tags, String blocked) {
        assertThat(Stream.of(Mode.values())
                        .filter(mode -> Profile.of(mode).isBlockedBy(tags(tags)))
                        .map(Mode::name)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(blocked);
    }

    @Test
    void aGivenSpeedOpensNothingAndLeavesFerriesAlone() {
        Profile car = Profile.of(Mode.CAR);
        OptionalDouble nine = OptionalDouble.of(9);
        assertThat(car.passage(tags("highway=road oneway=yes"), nine, () -> 1)).isEqualTo(new Passage(9, 0, true));
        assertThat(car.passage(tags("highway=path"), nine, () -> 1).isOpen()).isFalse();
        assertThat(car.passage(tags("route=ferry duration=5"), nine, () -> Double.NaN))
                .isEqualTo(new Passage(6, 6, false));
    }
}
