/**
 * The cells of an xlsx workbook, transitional or strict. The light libraries refuse valid files
 * (strict ones, ISO dates, cells without addresses), and Apache POI is too heavy for this module.
 */
@NullMarked
package dtctp.instances.internal.xlsx;

import org.jspecify.annotations.NullMarked;
