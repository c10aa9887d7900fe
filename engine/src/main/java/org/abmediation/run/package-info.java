/** Threads, progress and cancelling. */
@NullMarked
package org.abmediation.run;

import org.jspecify.annotations.NullMarked;
