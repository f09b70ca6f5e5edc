/** Tests of the headless bundles together, which run on a flat class path from {@code test/}. */
package org.afpm.acceptance;
