// Cuts records out of one JSON object that is too long to parse whole, such as {"meta": …, "data": [record, …]}.
import { type BulkSplitter, checkRecordLength, type OnRecord } from "./bulk-splitter.ts";

const [QUOTE, BACKSLASH, LINE_FEED, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\\n[]{}'].map((each) =>
  each.charCodeAt(0),
);
/** The outer object is at depth 1, and the member that holds the records at depth 2. */
const RECORD_DEPTH = 3;
const MAX_KEY_LENGTH = 100;

/** The records are the objects and arrays directly inside `member`, which may itself be an array or an object. */
export function memberSplitter(member: string, onRecord: OnRecord): BulkSplitter {
  let [unfinished, key, depth, line, recordLine] = ["", "", 0, 1, 1];
  let [inString, escaped] = [false, false];
  return {
    push(chunk) {
      let start = 0;
      for (let at = 0; at < chunk.length; at++) {
        const code = chunk.charCodeAt(at);
        if (inString) {
          inString = escaped || code !== QUOTE;
          escaped = !escaped && code === BACKSLASH;
          if (depth === 1 && inString && key.length < MAX_KEY_LENGTH) key += chunk[at];
        } else if (code === QUOTE) {
          inString = true;
          if (depth === 1) key = "";
        } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
          if (++depth === RECORD_DEPTH) [start, recordLine] = [at, line];
        } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
          if (depth-- === RECORD_DEPTH && key === member) {
            onRecord(unfinished + chunk.slice(start, at + 1), recordLine);
            unfinished = "";
          }
        } else if (code === LINE_FEED) line++;
      }
      if (depth >= RECORD_DEPTH && key === member) unfinished = checkRecordLength(unfinished + chunk.slice(start));
    },
    end: () => (depth === 0 ? "" : null),
  };
}
