/** Reads and writes Gmsh's meshes. */
package org.isopar.io.msh;
