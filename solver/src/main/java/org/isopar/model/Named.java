package org.isopar.model;

/** A part of a model that the user knows by a name, unique among its like. */
public interface Named {
    String name();
}
