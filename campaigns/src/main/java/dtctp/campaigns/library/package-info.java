/** The bundled benchmark set: the recipes of its projects, and its standard questions. */
@NullMarked
package dtctp.campaigns.library;

import org.jspecify.annotations.NullMarked;
