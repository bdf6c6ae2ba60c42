// Reads a data source's file, from a download or from disk, into the tables of a side file.
import { bulkSplitter } from "../../core/cards/bulk-splitter.ts";
import { DATA_SOURCES, type SideKind } from "../../core/cards/data-sources.ts";
import { memberSplitter } from "../../core/cards/member-splitter.ts";
import { SIDE_BUILDERS } from "../../core/cards/side-files/builders/registry.ts";
import type { StoredTable } from "../../core/cards/table-writer.ts";
import { Failure } from "../../core/text/failure.ts";
import { counted, formatCount } from "../../core/text/words.ts";
import { BrokenBulkFile, type RecordCounts, readRecords } from "./bulk-file.ts";

export interface SideContent extends RecordCounts {
  tables: Record<string, StoredTable>;
}

/** Throws a `Failure`, worded to follow a colon, if the file is incomplete, too large or of another shape. */
export async function readSideData(kind: SideKind, chunks: AsyncIterable<Uint8Array>): Promise<SideContent> {
  const { recordsAt, limits, title, noun, credit } = DATA_SOURCES[kind];
  const builder = SIDE_BUILDERS[kind]();
  let seen = 0;
  const { isTruncated, ...counts } = await readRecords(chunks, {
    split: recordsAt ? (onRecord) => memberSplitter(recordsAt, onRecord) : bulkSplitter,
    add(record) {
      if (++seen > limits.records) throw new Failure(`it holds more than ${counted(limits.records, noun)}`);
      return builder.add(record);
    },
    onText(characters) {
      if (characters > limits.megabytes * 2 ** 20)
        throw new Failure(`it unpacks to more than ${formatCount(limits.megabytes)} MB`);
    },
  });
  if (counts.records === 0) throw new Failure(`it is not the ${title} as published by ${credit.name}`);
  if (isTruncated) throw new BrokenBulkFile("it is cut short");
  if (counts.skipped > counts.records)
    throw new Failure("most of its records cannot be read. Deckwright may need an update");
  return { ...counts, tables: builder.finish() };
}
