/**
 * The geometry as the user describes it ({@link org.isopar.geometry.Geometry}), and as numbers: a {@link
 * org.isopar.geometry.Layout} for each sketch, and one {@link org.isopar.geometry.Topology} in space.
 */
package org.isopar.geometry;
