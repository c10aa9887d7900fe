/** The one adapter between KNIME's nodes, tables and ports and the engine's analyses. */
@NullMarked
package org.abmediation.knime.adapter;

import org.jspecify.annotations.NullMarked;
