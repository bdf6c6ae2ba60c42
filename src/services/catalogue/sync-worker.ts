// The worker thread for a server's sync. It keeps seconds of parsing off the main thread, and frees its memory on exit.
import { parentPort, workerData } from "node:worker_threads";
import type { Settings } from "../settings.ts";
import { type Installation, type Progress, syncCards } from "./install-cards.ts";

export type SyncMessage = { progress: Progress } | { done: Installation };

const send = (message: SyncMessage): void => parentPort?.postMessage(message);

send({ done: await syncCards(workerData as Settings, (progress) => send({ progress })) });
