package org.isopar.element;

/** The map from the reference cell folds over. The caller knows which cell it was, and tells the user. */
public final class InvertedCellException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The cause completes the sentence "Element 7 …". */
    public InvertedCellException(String cause) {
        super(cause);
    }
}
