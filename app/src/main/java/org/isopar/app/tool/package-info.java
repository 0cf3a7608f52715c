/** What the mouse and the keys do in the viewport: the current tool, and the camera that it sees through. */
package org.isopar.app.tool;
