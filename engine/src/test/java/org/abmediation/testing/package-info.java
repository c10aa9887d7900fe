/** Data and checks that many tests share. */
@NullMarked
package org.abmediation.testing;

import org.jspecify.annotations.NullMarked;
