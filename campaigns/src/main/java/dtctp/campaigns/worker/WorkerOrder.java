package dtctp.campaigns.worker;

import dtctp.campaigns.store.Task;

/** A campaign's order to a worker: one line on the worker's standard input. */
public record WorkerOrder(Task task, boolean warmUp) {}
