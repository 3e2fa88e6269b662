/** Reading, writing and generating projects. */
@NullMarked
package dtctp.instances;

import org.jspecify.annotations.NullMarked;
