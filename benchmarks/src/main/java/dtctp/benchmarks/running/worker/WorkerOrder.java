package dtctp.benchmarks.running.worker;

import dtctp.benchmarks.store.Task;

/** A campaign's order to a worker: one line on the worker's standard input. */
public record WorkerOrder(Task task, boolean warmUp) {}
