package org.isopar.app.document;

/** What fills the window while a model is open. */
public enum Page {
    MODEL,
    COMPARISON
}
