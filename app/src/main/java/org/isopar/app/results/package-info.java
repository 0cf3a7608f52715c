/** How results are shown: the field, the deformation and the legend. */
package org.isopar.app.results;
