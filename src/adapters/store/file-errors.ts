import { codeOf, messageOf } from "../../core/text/failure.ts";
import { StorageFailure } from "./storage-failure.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has the file open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "there is no room for a file of that size",
};

/** Why a file could not be read or written, in words that can follow a colon. */
export function fileErrorCause(error: unknown): string {
  if (error instanceof StorageFailure) {
    if (error.problem === "full") return "the disk is full";
    const detail = error.cause ? ` (${messageOf(error.cause)})` : "";
    return error.problem === "damaged" ? `it is damaged${detail}` : `the disk is failing${detail}`;
  }
  return CAUSES[codeOf(error) ?? ""] ?? messageOf(error);
}
