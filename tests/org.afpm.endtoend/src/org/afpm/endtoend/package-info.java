/** Tests that run the built product as a user would. They are all under {@code test/}. */
package org.afpm.endtoend;
