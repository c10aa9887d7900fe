/** The Double-Bootstrap Tuner node. */
@NullMarked
package org.abmediation.knime.tuner;

import org.jspecify.annotations.NullMarked;
