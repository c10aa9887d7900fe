package org.abmediation.option;

/** The variance that the z-test of a product uses. */
public enum SobelVariant {
    SOBEL,
    AROIAN,
    GOODMAN
}
