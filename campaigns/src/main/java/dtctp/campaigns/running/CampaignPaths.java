package dtctp.campaigns.running;

import java.nio.file.Path;

/**
 * The absolute paths that a campaign's runs need.
 *
 * @param specFolder where outside solvers start
 * @param scratch where each worker gets a temporary folder
 */
public record CampaignPaths(Path results, Path specFolder, Path scratch) {}
