/** Reads a campaign's TOML spec, checks it whole, and expands it into tasks. */
@NullMarked
package dtctp.benchmarks.running.spec;

import org.jspecify.annotations.NullMarked;
