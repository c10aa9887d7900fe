/** The Sobel Test node. */
@NullMarked
package org.abmediation.knime.sobel;

import org.jspecify.annotations.NullMarked;
