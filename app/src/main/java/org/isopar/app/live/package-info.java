/** Live mode: the results follow each change, and loads and points are dragged over them. */
package org.isopar.app.live;
