package org.allot.formats.internal.layer;

import java.util.Arrays;

/** A column of a layer. */
public record Field(String name, Field.Type type) {

    /** The types that every format can hold. */
    public enum Type {
        BOOLEAN(Boolean.class),
        INTEGER(Integer.class),
        LONG(Long.class),
        DOUBLE(Double.class),
        TEXT(String.class),
        /** Numbers among text. They stay numbers when read, so that 1.234 is never taken for 1,234, and are written as text. */
        MIXED(Object.class);

        private final Class<?> binding;

        Type(Class<?> binding) {
            this.binding = binding;
        }

        static Type of(Class<?> binding) {
            return Arrays.stream(values())
                    .filter(type -> type.binding == binding)
                    .findFirst()
                    .orElse(MIXED);
        }

        Class<?> binding() {
            return binding;
        }

        /** The narrowest type that holds both. */
        Type and(Type other) {
            if (this == other) {
                return this;
            }
            if (!isNumber() || !other.isNumber()) {
                return MIXED;
            }
            return this == DOUBLE || other == DOUBLE ? DOUBLE : LONG;
        }

        public boolean isNumber() {
            return this == INTEGER || this == LONG || this == DOUBLE;
        }
    }
}
