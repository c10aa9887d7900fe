/** The parts that the nodes' dialogs share. Their keys are saved in users' workflows, and never change. */
@NullMarked
package org.abmediation.knime.dialog;

import org.jspecify.annotations.NullMarked;
