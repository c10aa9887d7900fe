/** The JS-AB Test node. */
@NullMarked
package org.abmediation.knime.jsab;

import org.jspecify.annotations.NullMarked;
