/** Flat pictures of faces, on which their meshes are drawn. */
package org.isopar.mesh.chart;
