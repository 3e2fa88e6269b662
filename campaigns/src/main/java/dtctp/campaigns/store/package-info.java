/** The result folder: what a campaign asked for, and the runs that it has finished. */
@NullMarked
package dtctp.campaigns.store;

import org.jspecify.annotations.NullMarked;
