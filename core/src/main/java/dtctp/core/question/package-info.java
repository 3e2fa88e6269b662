/** The terms of a question, apart from the project that it is asked of. */
@NullMarked
package dtctp.core.question;

import org.jspecify.annotations.NullMarked;
