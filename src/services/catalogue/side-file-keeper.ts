// Keeps a long-running process's side files current: syncs the stale ones, and reloads those that have been replaced.
import { fileRevision } from "../../adapters/store/catalogue-file.ts";
import { loadSharedSideFile, sideFilePath } from "../../adapters/store/side-files.ts";
import { SIDE_KINDS, type SideKind } from "../../core/cards/data-sources.ts";
import type { SideSources } from "../../core/cards/side-file.ts";
import { messageOf } from "../../core/text/failure.ts";
import type { Settings } from "../settings.ts";
import type { SideInstallation } from "./install-side-files.ts";
import { isStale, sideFileStatuses } from "./side-file-status.ts";
import { syncInWorker } from "./sync-in-worker.ts";

const CHECK_EVERY_MS = 60_000;
const TRY_AGAIN_MS = 6 * 60 * 60 * 1000;
const LONGEST_SYNC_MS = 60 * 60 * 1000;

export type SideFileEvent =
  { kind: "side file synced"; installation: SideInstallation } | { kind: "side file failed"; message: string };

export interface SideFileKeeper {
  /** The files as they were last loaded. A later reload does not change what this has returned. */
  sources(): SideSources;
  /** Loads the files that have been replaced, and says whether there were any. */
  reload(): Promise<boolean>;
  /** Syncs the files that are on and stale, one after another. It may be called as often as one likes. */
  syncIfDue(): Promise<void>;
  stop(): void;
}

export function keepSideFiles(settings: Settings, onEvent: (event: SideFileEvent) => void): SideFileKeeper {
  const loaded = new Map<SideKind, { revision: string; bytes?: Uint8Array }>();
  const triedAt = new Map<SideKind, number>();
  let running: AbortController | undefined;
  let isStopped = false;
  let nextCheck = 0;

  async function sync(kind: SideKind): Promise<void> {
    const ended = new AbortController();
    const timer = setTimeout(() => ended.abort(), LONGEST_SYNC_MS).unref();
    running = ended;
    triedAt.set(kind, Date.now());
    const event = await syncInWorker<SideInstallation>({ settings, kind }, () => {}, ended.signal).then(
      (installation): SideFileEvent => ({ kind: "side file synced", installation }),
      (error: unknown): SideFileEvent => ({ kind: "side file failed", message: messageOf(error) }),
    );
    clearTimeout(timer);
    ended.abort();
    if (!isStopped) onEvent(event);
  }

  return {
    sources() {
      const files = new Map(loaded);
      return (kind) => files.get(kind)?.bytes;
    },
    async reload() {
      let hasChanged = false;
      for (const kind of SIDE_KINDS) {
        const revision = await fileRevision(sideFilePath(settings.home, kind));
        if (revision === (loaded.get(kind)?.revision ?? "")) continue;
        loaded.set(kind, { revision, bytes: await loadSharedSideFile(settings.home, kind) });
        hasChanged = true;
      }
      return hasChanged;
    },
    async syncIfDue() {
      if (settings.offline || Date.now() < nextCheck) return;
      nextCheck = Number.POSITIVE_INFINITY;
      for (const status of await sideFileStatuses(settings)) {
        const mayTry = Date.now() >= (triedAt.get(status.kind) ?? 0) + TRY_AGAIN_MS;
        if (!isStopped && mayTry && status.isOn && isStale(status)) await sync(status.kind);
      }
      nextCheck = Date.now() + CHECK_EVERY_MS;
    },
    stop() {
      isStopped = true;
      running?.abort();
    },
  };
}
