package org.allot.process.option;

import java.util.Locale;
import java.util.stream.Stream;

/** Something that a command takes or gives. Each is a constant of an enum that {@link Topic} lists. */
public interface Option {
    /** In capitals, such as MAX_DISTANCE. QGIS knows the option by this. */
    String name();

    Declaration declaration();

    default Kind kind() {
        return declaration().kind();
    }

    /** Such as --max-distance. */
    default String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name in a process, such as maxDistance. */
    default String parameter() {
        return declaration().parameter(name());
    }

    /** In the order in which they are shown. */
    static Stream<Option> all() {
        return Stream.of(Topic.values()).flatMap(topic -> topic.options().stream());
    }
}
