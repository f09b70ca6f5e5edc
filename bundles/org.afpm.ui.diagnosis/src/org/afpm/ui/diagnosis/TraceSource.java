package org.afpm.ui.diagnosis;

import java.nio.file.Path;
import java.util.List;

/**
 * The file to diagnose, and how to read it.
 *
 * @param probes none to go by the file's headings
 * @param tolerance as a share
 */
record TraceSource(Path file, List<String> probes, double tolerance) {}
