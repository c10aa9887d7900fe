/** The Mediation Sensitivity node. */
@NullMarked
package org.abmediation.knime.sensitivity;

import org.jspecify.annotations.NullMarked;
