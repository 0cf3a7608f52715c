/** The canvases that pictures and charts are drawn on. */
package org.isopar.app.plot;
