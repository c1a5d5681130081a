package org.allot.process.data;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.allot.process.option.Option;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The layers and rasters of one run, under the options that name them. */
public final class Inputs {
    private final Map<Option, Object> data = new HashMap<>();

    /** Null means not given. */
    public Inputs put(Option option, @Nullable Object value) {
        if (value != null) {
            data.put(option, value);
        }
        return this;
    }

    /** Lets go of a large input that has been read, so that its memory serves the solver. */
    public void release(Option option) {
        data.remove(option);
    }

    public boolean has(Option option) {
        return data.containsKey(option);
    }

    public @Nullable SimpleFeatureCollection features(Option option) {
        return get(option, SimpleFeatureCollection.class);
    }

    /** For a layer that its command requires, which every host has checked. */
    public SimpleFeatureCollection requiredFeatures(Option option) {
        return Objects.requireNonNull(features(option), option.name());
    }

    public @Nullable Pixels raster(Option option) {
        return get(option, Pixels.class);
    }

    /** The input, if it was given and is of this type. */
    public <T> @Nullable T get(Option option, Class<T> type) {
        Object value = data.get(option);
        return type.isInstance(value) ? type.cast(value) : null;
    }
}
