/** The Power and Error Simulator node. */
@NullMarked
package org.abmediation.knime.simulator;

import org.jspecify.annotations.NullMarked;
