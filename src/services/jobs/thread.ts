// What each worker thread runs.
import { type Catalogue, catalogueFrom } from "../../core/cards/catalogue.ts";
import { Failure } from "../../core/text/failure.ts";
import { withinReplyLimit } from "../event-loop/reply-size.ts";
import { Refusal } from "../refusal.ts";
import * as JOBS from "./registry.ts";

/** A catalogue's bytes, in memory that all threads share. */
export interface SharedCatalogue {
  serial: number;
  bytes: Uint8Array;
}

export interface Task {
  job: keyof typeof JOBS;
  args: unknown[];
  /** `at` is its place in `args`. */
  catalogue?: SharedCatalogue & { at: number };
}

/** An error loses its class between threads, so one that is meant for the user goes as data. */
export type Outcome = { result: unknown } | { message: string; refusal?: Pick<Refusal, "reason" | "details"> };

let opened: { serial: number; catalogue: Catalogue } | undefined;

export default function perform({ job, args, catalogue }: Task): Outcome {
  if (catalogue) {
    const { serial, bytes, at } = catalogue;
    if (opened?.serial !== serial) opened = { serial, catalogue: catalogueFrom(bytes) };
    args[at] = opened.catalogue;
  }
  try {
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every job is needed here.
    return { result: withinReplyLimit(Reflect.apply(JOBS[job], undefined, args)) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const refusal = error instanceof Refusal ? { reason: error.reason, details: error.details } : undefined;
    return { message: error.message, refusal };
  }
}
