/** Feature collections read once into rows, with attributes found by name and rows named for messages. */
@NullMarked
package org.allot.process.internal.layer;

import org.jspecify.annotations.NullMarked;
