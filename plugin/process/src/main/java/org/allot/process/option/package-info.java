/**
 * Every option, declared once. The flags, the process inputs, the QGIS parameters and the manual's reference all follow
 * from the enums that {@link org.allot.process.option.Topic} lists. Other modules may use this package.
 */
@NullMarked
package org.allot.process.option;

import org.jspecify.annotations.NullMarked;
