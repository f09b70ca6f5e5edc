/** What the tests of all bundles share. The tests that span the product are under {@code test/}. */
package org.afpm.acceptance;
