/** Drawing, changing and dimensioning geometry, and picking it. */
package org.isopar.app.sketch;
