/** How long work reports its progress and is cancelled. */
package org.isopar.progress;
