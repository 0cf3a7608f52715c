/** The degenerated shell, and the tying schemes that turn it into particular elements. */
package org.isopar.element.shell;
