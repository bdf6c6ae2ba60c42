// The entry point of each worker thread.

import { type Catalogue, catalogueFrom } from "../../core/cards/catalogue.ts";
import type { SideKind } from "../../core/cards/data-sources.ts";
import { Failure } from "../../core/text/failure.ts";
import { withinReplyLimit } from "../event-loop/reply-size.ts";
import { Refusal } from "../refusal.ts";
import * as JOBS from "./registry.ts";

/** The bytes of a catalogue and of its side files, in memory that all threads share. */
export interface SharedCatalogue {
  serial: number;
  bytes: Uint8Array;
  sideFiles: Partial<Record<SideKind, Uint8Array>>;
}

export interface Task {
  job: keyof typeof JOBS;
  args: unknown[];
  /** `at` is the catalogue's index in `args`. */
  catalogue?: SharedCatalogue & { at: number };
}

/** A job's result, or its error for the user. The error is sent as data, since it would lose its class between threads. */
export type Outcome = { result: unknown } | { message: string; refusal?: Pick<Refusal, "reason" | "details"> };

let opened: { serial: number; catalogue: Catalogue } | undefined;

export default async function runTask({ job, args, catalogue }: Task): Promise<Outcome> {
  if (catalogue) {
    const { serial, bytes, sideFiles, at } = catalogue;
    if (opened?.serial !== serial) opened = { serial, catalogue: catalogueFrom(bytes, (kind) => sideFiles[kind]) };
    args[at] = opened.catalogue;
  }
  try {
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every job is needed here.
    return { result: withinReplyLimit(await Reflect.apply(JOBS[job], undefined, args)) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const refusal = error instanceof Refusal ? { reason: error.reason, details: error.details } : undefined;
    return { message: error.message, refusal };
  }
}
