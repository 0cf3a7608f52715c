/** Reads Nastran's bulk data. {@link org.isopar.io.bdf.BdfReader} is the way in. */
package org.isopar.io.bdf;
