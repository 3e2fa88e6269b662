package dtctp.ga.internal.memetic;

/** A choice that meets the deadline, with its objective. The array is never changed. */
@SuppressWarnings("ArrayRecordComponent")
record Member(int[] choice, long objective) {}
