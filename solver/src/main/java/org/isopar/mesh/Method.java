package org.isopar.mesh;

/** How a face is filled with cells. */
public enum Method {
    /** Mapped where that gives good cells of about the sizes asked for, else free. */
    AUTOMATIC,
    /** Unstructured. */
    FREE,
    /** A structured grid. The face needs three or four corners and no hole. */
    MAPPED
}
