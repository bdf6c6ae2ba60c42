// Cuts a stream of text into records, for both forms of Scryfall's bulk file: JSON Lines, and one JSON array.
import { Failure } from "../text/failure.ts";

/** A card object is about 5 KB, and the longest tag 1 MB. Without a limit, a file of the wrong kind would be read whole into memory. */
const MAX_RECORD_CHARACTERS = 4_000_000;

export interface BulkSplitter {
  push(chunk: string): void;
  /**
   * Ends the input. Returns "" after a complete file, the last line if it has no line end, or null if the array was
   * never closed.
   */
  end(): string | null;
}

export type OnRecord = (json: string, line: number) => void;

export function bulkSplitter(onRecord: OnRecord): BulkSplitter {
  let form: BulkSplitter | undefined;
  let blank = "";
  return {
    push(chunk) {
      if (form) return form.push(chunk);
      blank = checkRecordLength(blank + chunk);
      const first = /\S/.exec(blank)?.[0];
      if (first === undefined) return;
      form = first === "[" ? arraySplitter(onRecord) : lineSplitter(onRecord);
      form.push(blank.replace(/^\uFEFF/, ""));
    },
    end: () => (form ? form.end() : ""),
  };
}

function lineSplitter(onRecord: OnRecord): BulkSplitter {
  let unfinished = "";
  let line = 0;
  return {
    push(chunk) {
      const lines = chunk.split("\n");
      lines[0] = unfinished + lines[0];
      unfinished = checkRecordLength(lines.pop() ?? "");
      for (const text of lines) {
        line++;
        if (/\S/.test(text)) onRecord(text, line);
      }
    },
    end() {
      if (/\S/.test(unfinished)) onRecord(unfinished, line + 1);
      return unfinished.trim();
    },
  };
}

function arraySplitter(onRecord: OnRecord): BulkSplitter {
  let [unfinished, line, recordLine, depth] = ["", 1, 1, 0];
  let [inString, escaped, atLineStart, closed] = [false, false, false, false];
  return {
    push(chunk) {
      let start = 0;
      const finishRecord = (end: number): void => {
        const json = unfinished + chunk.slice(start, end);
        if (/\S/.test(json)) onRecord(json, recordLine);
        [unfinished, start, depth] = ["", end + 1, 1];
      };
      for (let at = 0; at < chunk.length && !closed; at++) {
        const character = chunk[at];
        if (character === "\n") {
          // A JSON string cannot hold a line break. Resetting here limits the damage of a missing quote to one line.
          [inString, escaped, atLineStart] = [false, false, true];
          line++;
          continue;
        }
        if (inString) {
          inString = escaped || character !== '"';
          escaped = !escaped && character === "\\";
        } else if (character === '"') {
          inString = true;
        } else if (character === "{" || character === "[") {
          // Scryfall writes one record on each line. If a line opens a record while the previous record is open, that
          // one was malformed.
          if (atLineStart && depth > 1 && line === recordLine + 1) {
            finishRecord(at);
            start = at;
          }
          if (depth === 0) start = at + 1;
          if (depth === 1) recordLine = line;
          depth++;
        } else if (character === "]" && (depth === 1 || (atLineStart && line === recordLine + 1))) {
          finishRecord(at);
          closed = true;
        } else if (character === "}" || character === "]") {
          depth = Math.max(1, depth - 1);
        } else if (character === "," && depth === 1) {
          finishRecord(at);
        }
        atLineStart = false;
      }
      if (!closed) unfinished = checkRecordLength(unfinished + chunk.slice(start));
    },
    end: () => (closed ? "" : null),
  };
}

export function checkRecordLength(text: string): string {
  if (text.length > MAX_RECORD_CHARACTERS)
    throw new Failure("it holds a record of over 4,000,000 characters, which is no card");
  return text;
}
