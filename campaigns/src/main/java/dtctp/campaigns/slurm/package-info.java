/** Makes a campaign's runs on a Slurm cluster, as job arrays over a shared folder. */
@NullMarked
package dtctp.campaigns.slurm;

import org.jspecify.annotations.NullMarked;
