/** The service zone job from layers to layers, shared by the process and the command line. */
@NullMarked
package org.allot.process.internal.zones;

import org.jspecify.annotations.NullMarked;
