/** The Joint-AB Test node. */
@NullMarked
package org.abmediation.knime.jointab;

import org.jspecify.annotations.NullMarked;
