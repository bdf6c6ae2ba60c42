// The worker thread for a server's sync. It keeps seconds of parsing off the main thread, and frees its memory on exit.
import { parentPort, workerData } from "node:worker_threads";
import type { SideKind } from "../../core/cards/data-sources.ts";
import type { Settings } from "../settings.ts";
import { type Progress, syncCards } from "./install-cards.ts";
import { syncSideFile } from "./install-side-files.ts";

export interface SyncOrder {
  settings: Settings;
  kind: SideKind | "cards";
}

export type SyncMessage<Result> = { progress: Progress } | { done: Result };

const send = (message: SyncMessage<unknown>): void => parentPort?.postMessage(message);
const onProgress = (progress: Progress): void => send({ progress });
const { settings, kind } = workerData as SyncOrder;

send({ done: await (kind === "cards" ? syncCards(settings, onProgress) : syncSideFile(kind, settings, onProgress)) });
