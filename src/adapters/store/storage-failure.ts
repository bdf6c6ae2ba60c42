import { Failure } from "../../core/text/failure.ts";

export type StorageProblem = "full" | "damaged" | "failing";

/** These messages contain no paths, because players see them too. */
const MESSAGES: Record<StorageProblem, string> = {
  full: "The site's disk is full, so nothing can be saved. Try again once its owner has made room.",
  damaged: "The site's database is damaged. Its owner can restore it from a backup.",
  failing: "The site's disk cannot be read or written. Its owner should check the disk.",
};

/** Thrown when the database cannot work until the instance's owner fixes the problem. */
export class StorageFailure extends Failure {
  readonly problem: StorageProblem;

  constructor(problem: StorageProblem, options?: ErrorOptions) {
    super(MESSAGES[problem], options);
    this.problem = problem;
  }
}

/** The problem behind an error, or behind the error that caused it. */
export function storageProblemOf(error: unknown): StorageProblem | undefined {
  if (error instanceof StorageFailure) return error.problem;
  return error instanceof Error ? storageProblemOf(error.cause) : undefined;
}
