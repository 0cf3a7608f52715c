/** Reads the outlines of a DXF drawing into a sketch. {@link org.isopar.io.dxf.DxfReader} is the way in. */
package org.isopar.io.dxf;
