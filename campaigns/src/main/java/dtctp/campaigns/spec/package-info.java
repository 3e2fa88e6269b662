/** Reads a campaign's TOML spec, checks it whole, and expands it into tasks. */
@NullMarked
package dtctp.campaigns.spec;

import org.jspecify.annotations.NullMarked;
