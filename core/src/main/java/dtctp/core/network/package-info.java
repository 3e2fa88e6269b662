/** A project's links with their ids resolved; all that the checker shares with the solvers. */
@NullMarked
package dtctp.core.network;

import org.jspecify.annotations.NullMarked;
