// Bytes 0x80 to 0x9F of Windows-1252. Some Node releases decode that encoding as Latin-1, so it is done here.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const LINE_FEED = 0x0a;
const SNIFFED_BYTES = 2048;

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

/** Decodes UTF-8, UTF-16 (either byte order, with or without a mark) or Windows-1252. Never throws. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  return tryUtf8(bytes) ?? decodeByLine(bytes);
}

export function detectUtf16(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";

  // Without a mark, Latin text in UTF-16 shows as a zero in every other byte.
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 4 && even < odd / 8) return "utf-16le";
  if (even > sample.length / 4 && odd < even / 8) return "utf-16be";
  return undefined;
}

function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

// A list pasted together from two files can mix encodings, so one bad line must not spoil the others.
function decodeByLine(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    text += tryUtf8(line) ?? decodeWindows1252(line);
    start = end;
  }
  return text;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
}
