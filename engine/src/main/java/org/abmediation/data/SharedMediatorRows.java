package org.abmediation.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of several readers of a source that can be read only once. A mediator is held until all have taken it. */
final class SharedMediatorRows implements MediatorRows {
    private final MediatorRows source;
    private final List<Deque<Column>> queues;
    private final Deque<Column> own;

    private SharedMediatorRows(MediatorRows source, List<Deque<Column>> queues) {
        this.source = source;
        this.queues = queues;
        own = new ArrayDeque<>();
        queues.add(own);
    }

    /** So many readers, for one thread. */
    static List<MediatorRows> of(MediatorRows source, int readers) {
        List<Deque<Column>> queues = new ArrayList<>();
        List<MediatorRows> all = new ArrayList<>();
        while (all.size() < readers) {
            all.add(new SharedMediatorRows(source, queues));
        }
        return all;
    }

    @Override
    public String idColumn() {
        return source.idColumn();
    }

    @Override
    public List<String> sampleIds() {
        return source.sampleIds();
    }

    @Override
    public @Nullable Column next() {
        if (own.isEmpty()) {
            Column column = source.next();
            if (column != null) {
                Column kept = column instanceof NumberColumn numbers
                        ? new NumberColumn(column.name(), numbers.values().clone())
                        : column;
                queues.forEach(queue -> queue.add(kept));
            }
        }
        return own.poll();
    }

    @Override
    public double shareRead() {
        return source.shareRead();
    }
}
