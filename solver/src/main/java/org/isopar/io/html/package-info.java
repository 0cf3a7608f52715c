/** The report: one HTML file that needs nothing else, and prints well. */
package org.isopar.io.html;
