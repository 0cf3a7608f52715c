/** The window as a whole: it puts the features together, and holds files, menus and the status line. */
package org.isopar.app.workbench;
