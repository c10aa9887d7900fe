/** The Combine Chunks node. */
@NullMarked
package org.abmediation.knime.combine;

import org.jspecify.annotations.NullMarked;
