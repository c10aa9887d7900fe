package org.knime.core.data.renderer;

public interface DataValueRenderer {
    String PROPERTY_PREFERRED_RENDERER = "preferred.renderer";
}
