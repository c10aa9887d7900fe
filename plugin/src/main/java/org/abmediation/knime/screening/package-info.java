/** The Two-Step Screening node. */
@NullMarked
package org.abmediation.knime.screening;

import org.jspecify.annotations.NullMarked;
