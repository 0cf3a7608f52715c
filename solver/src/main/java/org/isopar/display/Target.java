package org.isopar.display;

/** A point, edge, face or solid of a model, by the id that an assignment would use. */
public record Target(int dimension, String id) {}
