package org.abmediation.workflows;

/** How one kept workflow is put together. */
record Recipe(String name, Steps steps) {
    /** Adds the nodes to an empty workflow. */
    interface Steps {
        void addTo(Flow flow) throws Exception;
    }
}
