import { codeOf, messageOf } from "../text/failure.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "there is no room for a file of that size",
};

/** Why a file could not be read or written, in words that can follow a colon. */
export function fileErrorCause(error: unknown): string {
  return CAUSES[codeOf(error) ?? ""] ?? messageOf(error);
}
