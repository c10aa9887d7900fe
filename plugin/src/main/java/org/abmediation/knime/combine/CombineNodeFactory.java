package org.abmediation.knime.combine;

import org.abmediation.knime.adapter.MediationNodeFactory;

/** The Combine Chunks node. Saved workflows refer to it by this class's name. */
public final class CombineNodeFactory extends MediationNodeFactory {
    public CombineNodeFactory() {
        super(CombineParameters.class, new CombineBehaviour());
    }
}
