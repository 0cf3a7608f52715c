/** Nodes, cells, named groups, the meshers and mesh quality. */
package org.isopar.mesh;
