package dtctp.campaigns.slurm;

/**
 * A job array. Its number means nothing without its cluster.
 *
 * @param cluster empty for the local one
 */
record JobId(String number, String cluster) {
  @Override
  public String toString() {
    return cluster.isEmpty() ? number : number + " on " + cluster;
  }
}
