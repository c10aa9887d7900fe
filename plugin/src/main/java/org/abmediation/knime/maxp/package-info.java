/** The MaxP Test node. */
@NullMarked
package org.abmediation.knime.maxp;

import org.jspecify.annotations.NullMarked;
