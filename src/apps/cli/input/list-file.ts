import { existsSync } from "node:fs";
import type { ListKind } from "../../../adapters/sources/links/link-site.ts";
import { readInput } from "../../../adapters/store/input-file.ts";
import { linkIn } from "../../../core/text/link.ts";
import { unpackWorkbook } from "../../../core/text/workbook.ts";

/** Reads the list that an argument names: a file, "-" for standard input, or a link. */
export async function readListFile(file: string, kind: ListKind, limitBytes: number): Promise<string | Uint8Array> {
  const link = linkIn(file);
  if (link && !existsSync(file)) return (await import("./link.ts")).fetchList(link, kind);
  const bytes = await readInput(file, limitBytes);
  // A file over the limit was read only in part, and its reader refuses it.
  return bytes.length > limitBytes ? bytes : unpackWorkbook(bytes);
}
