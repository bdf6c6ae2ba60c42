// The thread that a server syncs in, so that seconds of parsing delay no request and their memory is given back.
import { parentPort, workerData } from "node:worker_threads";
import type { Settings } from "../settings.ts";
import { type Installation, type Progress, syncCards } from "./install-cards.ts";

export type SyncMessage = { progress: Progress } | { done: Installation };

const send = (message: SyncMessage): void => parentPort?.postMessage(message);

send({ done: await syncCards(workerData as Settings, (progress) => send({ progress })) });
