import { existsSync } from "node:fs";
import type { ListKind } from "../../../adapters/sources/links/link-site.ts";
import { readInput } from "../../../adapters/store/input-file.ts";
import { linkIn } from "../../../core/text/link.ts";

/** Reads the list that an argument names: a file, "-" for standard input, or a link. */
export async function readListFile(file: string, kind: ListKind, limitBytes: number): Promise<string | Uint8Array> {
  const link = linkIn(file);
  if (!link || existsSync(file)) return readInput(file, limitBytes);
  return (await import("./link.ts")).fetchList(link, kind);
}
