package org.allot.process.internal.wps;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the parameter through which a process gets its options. The factory shows hosts these inputs in its place. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Takes {
    /** The name under which that parameter must be described. */
    String NAME = "options";

    TextInputs[] value();
}
