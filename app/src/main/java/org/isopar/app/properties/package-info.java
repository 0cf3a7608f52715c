/** The panel that shows and edits whatever is selected. */
package org.isopar.app.properties;
