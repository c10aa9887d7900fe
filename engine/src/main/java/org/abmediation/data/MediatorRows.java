package org.abmediation.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mediators that come one a row with one column a sample, read once from first to last. The caller closes the source. */
public interface MediatorRows {
    /** The column of the subjects' table that holds their sample ids. */
    String idColumn();

    /** The sample id of each position in a mediator's values. */
    List<String> sampleIds();

    /** The next mediator, with one value a sample, or null after the last. The next call may overwrite its numbers. */
    @Nullable
    Column next();

    /** About what share of the mediators has been read, from 0 to 1. */
    double shareRead();
}
