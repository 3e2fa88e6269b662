/** The table and figures of Moghani Ghahremanlouie and Fathi Hafshajani (2014), solved afresh. */
@NullMarked
package dtctp.benchmarks.paper;

import org.jspecify.annotations.NullMarked;
