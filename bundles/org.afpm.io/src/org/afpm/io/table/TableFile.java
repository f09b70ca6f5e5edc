package org.afpm.io.table;

import java.util.List;

/**
 * All that a file of tables holds.
 *
 * @param rest the cells of the rows that follow the last table of a sheet, or of a sheet without
 *     one
 */
public record TableFile(List<NumberTable> tables, List<List<String>> rest) {}
