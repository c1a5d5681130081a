package org.allot.report.internal.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaletteTest {
    /** About three times the least difference that the eye notices, in CIELAB. */
    private static final double CLEARLY_DIFFERENT = 7;

    /** Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB. */
    enum Vision {
        NORMAL,
        PROTAN,
        DEUTAN,
        TRITAN;

        double[] matrix() {
            return switch (this) {
                case NORMAL -> new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
                case PROTAN -> new double[] {0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052};
                case DEUTAN -> new double[] {0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969};
                case TRITAN -> new double[] {1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304};
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyTwoColoursOfOneMapDiffer(Vision vision) {
        assertDistinct(Palette.NEIGHBOURS, Ink.NEIGHBOUR_OPACITY, vision);
        Stream.of(
                        Palette.COOL.colours(9),
                        Palette.DIVERGING.colours(9),
                        Palette.WARM.colours(5),
                        Palette.UNSERVED.colours(5),
                        colours(Scale.FLOW),
                        colours(Scale.LOAD),
                        colours(Scale.ELONGATION))
                .forEach(colours -> assertDistinct(colours, Ink.SCALE_OPACITY, vision));
    }

    @Test
    void theSimulationConfusesRedWithGreen() {
        assertThat(difference("#b05050", "#608040", 1, Vision.NORMAL)).isGreaterThan(50);
        assertThat(difference("#b05050", "#608040", 1, Vision.DEUTAN)).isLessThan(CLEARLY_DIFFERENT);
    }

    private static List<String> colours(Scale scale) {
        return scale.bands().stream().map(Scale.Band::colour).toList();
    }

    private static void assertDistinct(List<String> colours, double opacity, Vision vision) {
        for (int i = 0; i < colours.size(); i++) {
            for (int j = 0; j < i; j++) {
                assertThat(difference(colours.get(i), colours.get(j), opacity, vision))
                        .as("%s and %s", colours.get(i), colours.get(j))
                        .isGreaterThan(CLEARLY_DIFFERENT);
            }
        }
    }

    private static double difference(String first, String second, double opacity, Vision vision) {
        double[] a = lab(first, opacity, vision);
        double[] b = lab(second, opacity, vision);
        return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }

    /** The colour as it is seen when laid over white. */
    private static double[] lab(String colour, double opacity, Vision vision) {
        double[] linear = new double[3];
        for (int i = 0; i < 3; i++) {
            double shown = 1 - opacity * (1 - Integer.parseInt(colour, 1 + 2 * i, 3 + 2 * i, 16) / 255.0);
            linear[i] = Math.pow((shown + 0.055) / 1.055, 2.4);
        }
        double[] toXyzOverWhite = {0.434, 0.376, 0.190, 0.213, 0.715, 0.072, 0.018, 0.109, 0.873};
        double[] xyz = times(toXyzOverWhite, times(vision.matrix(), linear));
        double y = Math.cbrt(xyz[1]);
        return new double[] {116 * y - 16, 500 * (Math.cbrt(xyz[0]) - y), 200 * (y - Math.cbrt(xyz[2]))};
    }

    private static double[] times(double[] matrix, double[] vector) {
        double[] product = new double[3];
        for (int i = 0; i < 9; i++) {
            product[i / 3] += matrix[i] * vector[i % 3];
        }
        return product;
    }
}
