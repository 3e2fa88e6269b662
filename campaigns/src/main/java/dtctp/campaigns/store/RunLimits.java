package dtctp.campaigns.store;

import org.jspecify.annotations.Nullable;

/** What one run may use; null where there is no limit. */
public record RunLimits(
    @Nullable Double seconds,
    @Nullable Long work,
    @Nullable Long stall,
    int threads,
    long memoryMib) {}
