package dtctp.benchmarks.analysis.bestknown;

import org.jspecify.annotations.Nullable;

/** One line of the stored file. The project's name is only for readers; the key identifies it. */
record BestKnownEntry(
    String instance,
    QuestionKey key,
    @Nullable SourcedValue answer,
    @Nullable SourcedValue bound) {}
