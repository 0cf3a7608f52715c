package org.isopar.app.document;

/** What fills the window. The Lab needs no model, and so also opens over the start page. */
public enum Page {
    MODEL,
    COMPARISON,
    LAB,
    WORKING
}
