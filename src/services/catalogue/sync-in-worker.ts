import { Worker } from "node:worker_threads";
import { SYNC_WORKER_FILE } from "../../adapters/store/package-files.ts";
import type { OnProgress } from "./install-cards.ts";
import type { SyncMessage, SyncOrder } from "./sync-worker.ts";

/** Runs one sync on a thread of its own, which ends when `signal` is aborted. */
export function syncInWorker<Result>(order: SyncOrder, onProgress: OnProgress, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(SYNC_WORKER_FILE, { workerData: order });
    signal.addEventListener("abort", () => void worker.terminate());
    worker.on("message", (message: SyncMessage<Result>) =>
      "done" in message ? resolve(message.done) : onProgress(message.progress),
    );
    worker.on("error", reject).on("messageerror", reject);
    worker.on("exit", (code) => reject(new Error(`The sync ended without a result (exit code ${code}).`)));
  });
}
