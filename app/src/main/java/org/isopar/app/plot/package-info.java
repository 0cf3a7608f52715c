/** Line charts: what they hold, and how they are drawn. */
package org.isopar.app.plot;
