/** Copies of unsaved work, which outlive a crash and are offered at the next start. */
package org.isopar.app.recovery;
