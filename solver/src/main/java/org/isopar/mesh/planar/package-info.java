/**
 * Free meshes of a plane domain whose boundary is already divided. {@link org.isopar.mesh.planar.PlanarMesher} names
 * the stages; nothing here knows about curves or surfaces.
 */
package org.isopar.mesh.planar;
