/** Everything the user can ask for, as data from which menus, tool strips and keys are all built. */
package org.isopar.app.action;
