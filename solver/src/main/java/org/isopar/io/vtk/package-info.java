/** Results for ParaView: VTK's XML format for unstructured grids, and its collection of them. */
package org.isopar.io.vtk;
