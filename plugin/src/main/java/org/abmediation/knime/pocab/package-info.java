/** The PoC-AB Test node. */
@NullMarked
package org.abmediation.knime.pocab;

import org.jspecify.annotations.NullMarked;
