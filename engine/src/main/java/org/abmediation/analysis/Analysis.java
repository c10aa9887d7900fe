package org.abmediation.analysis;

import java.util.List;
import org.abmediation.data.Input;
import org.abmediation.data.InputException;
import org.abmediation.option.Option;
import org.abmediation.option.Settings;
import org.abmediation.result.Result;
import org.abmediation.result.TableSpec;
import org.abmediation.run.Monitor;

/** One analysis, as a node and a command present it. Implementations hold no state. */
public interface Analysis {
    /** The command's name. */
    String id();

    /** The node's name. */
    String title();

    /** One sentence on what it is for. */
    String summary();

    List<Option<?>> options();

    /** The exact tables that a run with these settings gives. Refuses settings that contradict each other. */
    List<TableSpec> specs(Settings settings);

    /** Whether the mediators may come in rows. */
    default boolean takesMediatorRows() {
        return false;
    }

    /**
     * Runs the analysis.
     *
     * @throws InputException if the data or settings cannot be used
     * @throws CancellationException if the monitor cancels
     */
    Result run(Input input, Settings settings, Monitor monitor);

    /** Whether {@link #runWithoutData} works. */
    default boolean dataIsOptional() {
        return false;
    }

    default Result runWithoutData(Settings settings, Monitor monitor) {
        throw new InputException(title() + " needs a table of data.");
    }
}
