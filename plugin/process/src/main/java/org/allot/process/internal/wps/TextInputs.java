package org.allot.process.internal.wps;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.geotools.api.data.Parameter;
import org.geotools.util.Converters;
import org.geotools.util.SimpleInternationalString;

/**
 * The literal inputs of all processes, in the groups in which they are taken. Numbers and switches are text too, because
 * WPS turns one that it cannot parse into "not given".
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are made by List.of.
public enum TextInputs {
    RULES(
            optional(
                    Option.CAPACITY,
                    "Attribute of the sites that holds their capacity. Without it every site has the same "
                            + "capacity"),
            optional(
                    Option.RULE,
                    "share (default): all demand is divided in proportion to capacity. at-most: capacity is a"
                            + " ceiling in the demand's unit, and demand may go unserved"),
            optional(Option.SLACK, "With rule share: how far each load may differ from its share, such as 10%"),
            optional(
                    Option.MIN_CAPACITY,
                    "With rule at-most: attribute of the sites that holds their least load. Not with " + "maxDistance"),
            optional(
                    Option.MAX_DISTANCE,
                    "With rule at-most: nobody travels farther, such as 2km. Units are m (default), km, mi "
                            + "and ft"),
            optional(
                    Option.DEFAULT_CAPACITY,
                    "Capacity of sites that have none. Without it or skipInvalid such sites are an error")),
    SITES(
            optional(Option.ID, "Attribute of the sites that becomes site_id. Default: the row number, from 1"),
            optional(
                    Option.SKIP_INVALID,
                    "true to leave out rows without a location or capacity, with a warning. Default: false"),
            optional(
                    Option.SITES_CRS,
                    "CRS of the sites if they have none or a wrong one, such as EPSG:25832. GeoJSON is always"
                            + " labelled WGS84, so projected GeoJSON needs this"),
            optional(
                    Option.SWAP_AXES,
                    "true if the sites' x and y are exchanged, as with latitude first. Default: false")),
    DEMAND(
            optional(
                    Option.DEMAND_SCALE,
                    "Multiplies the demand, such as 0.4 if that share of people uses the service. Default: 1"),
            optional(
                    Option.DENSITY,
                    "true if the demand's values are per square kilometre and not counts. Default: false"),
            optional(Option.BAND, "Band of the demand raster, from 1. Default: 1"),
            optional(
                    Option.DEMAND_FIELD,
                    "Attribute of demandFeatures that holds the demand. Without it each point counts as 1"),
            optional(
                    Option.CELL_SIZE,
                    "Cell size of the grid for demandFeatures, such as 100m. Default: chosen from the data, "
                            + "and given in the summary"),
            optional(Option.DEMAND_CRS, "CRS of the demand if it has none or a wrong one, such as EPSG:25832"),
            optional(Option.AREA_CRS, "CRS of the study area if it has none or a wrong one"),
            optional(
                    Option.THREADS,
                    "Threads to use, up to the server's limit. Default: that limit. The result does not "
                            + "depend on it")),
    TOLERANCE(optional(Option.TOLERANCE, "Largest share of the demand that may be misassigned. Default: 1e-6")),
    SEED(optional(
            Option.SEED, "Whole number that fixes every random choice, so that a run can be repeated. Default: 1")),
    LOCATE(
            required(Option.NEW, "How many new sites to place, from 1 up"),
            optional(
                    Option.NEW_CAPACITY,
                    "Capacity of each new site, in the unit of the existing ones. Default: the median of " + "those"),
            optional(Option.CANDIDATES_CRS, "CRS of the candidates if they have none or a wrong one"),
            optional(Option.SWAP_CANDIDATES, "true if the candidates' x and y are exchanged. Default: false"),
            optional(
                    Option.STARTS,
                    "Starting layouts to search from. More take longer and may find a better layout. Default:" + " 4")),
    FIT(optional(
            Option.SIMULATIONS,
            "Samples to draw for the p-value, which cannot fall below 1 / (simulations + 1). 0 for "
                    + "none. Default: 199")),
    QUANTIZE(required(Option.POINTS, "How many points stand for the raster, from 1 up")),
    DISTANCE(
            optional(Option.MASS, "Attribute of the sites that holds their mass. Without it all weigh the same"),
            optional(
                    Option.DEFAULT_MASS,
                    "Mass of sites that have none. Without it or skipInvalid such sites are an error"),
            optional(
                    Option.POINTS,
                    "How many points stand for the other raster. Four times as many halve the error bound. "
                            + "Default: 1000"),
            optional(Option.OTHER_BAND, "Band of the other raster, from 1. Default: 1"),
            optional(Option.OTHER_CRS, "CRS of the other raster if it has none or a wrong one"));

    private final List<Input> inputs;

    private record Input(Option option, boolean required, String description) {}

    TextInputs(Input... inputs) {
        this.inputs = List.of(inputs);
    }

    public Stream<Parameter<String>> parameters() {
        return inputs.stream()
                .map(input -> new Parameter<>(
                        input.option.parameter(),
                        String.class,
                        new SimpleInternationalString(input.option.parameter()),
                        new SimpleInternationalString(input.description),
                        input.required,
                        input.required ? 1 : 0,
                        1,
                        null,
                        null));
    }

    /** Copies this group's values from a request. */
    public void read(Map<String, Object> request, Options options) {
        for (Input input : inputs) {
            Object value = request.get(input.option.parameter());
            String text = Converters.convert(value, String.class);
            options.set(input.option, text == null ? value : text);
        }
    }

    private static Input optional(Option option, String description) {
        return new Input(option, false, description);
    }

    private static Input required(Option option, String description) {
        return new Input(option, true, description);
    }
}
