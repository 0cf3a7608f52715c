/** The mesh step: sizes, quality, and nodes and elements placed by hand. */
package org.isopar.app.meshing;
