/**
 * The API for plug-ins in the window: a panel of their own, as a view or as a page of the editor.
 */
package org.afpm.ui.api;
