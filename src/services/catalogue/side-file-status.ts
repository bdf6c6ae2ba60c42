import { inspectSideFile } from "../../adapters/store/side-files.ts";
import { DATA_SOURCES, type DataSource, SIDE_KINDS, type SideKind } from "../../core/cards/data-sources.ts";
import type { SideOrigin } from "../../core/cards/side-file.ts";
import type { Settings } from "../settings.ts";

const DAY_MS = 24 * 60 * 60 * 1000;

export interface SideFileStatus {
  kind: SideKind;
  /** Null if the file is missing or cannot be read. */
  installed: SideOrigin | null;
  /** Why the file cannot be read, if it is there. */
  problem: string | null;
  /** Whether syncs keep it fresh. A large file is on once it has been synced, or has been given a setting. */
  isOn: boolean;
  credit: DataSource["credit"];
}

export async function sideFileStatus({ home, dataUrls }: Settings, kind: SideKind): Promise<SideFileStatus> {
  const { origin = null, problem = null } = await inspectSideFile(home, kind);
  const { isLarge, credit } = DATA_SOURCES[kind];
  const setting = dataUrls[kind];
  const isOn = setting !== "off" && (!isLarge || setting !== undefined || origin?.via === "sync");
  return { kind, installed: origin, problem, isOn, credit };
}

export function sideFileStatuses(settings: Settings): Promise<SideFileStatus[]> {
  return Promise.all(SIDE_KINDS.map((kind) => sideFileStatus(settings, kind)));
}

export function isStale({ kind, installed }: SideFileStatus): boolean {
  return !installed || Date.now() - Date.parse(installed.installedAt) >= DATA_SOURCES[kind].freshDays * DAY_MS;
}
