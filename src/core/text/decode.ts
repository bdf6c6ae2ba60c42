// Bytes 0x80 to 0x9F of Windows-1252. Some Node releases decode that encoding as Latin-1, so it is done here.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const SNIFFED_BYTES = 2048;

const utf8 = new TextDecoder();

/**
 * Decodes UTF-8, UTF-16 (with or without a byte order mark), the encoding that an XML file declares, or Windows-1252.
 * Never throws.
 */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  return tryUtf8(bytes) ?? tryDeclared(bytes) ?? decodeMixed(bytes);
}

/** Whether `decodeText` cannot identify the encoding, and so falls back on Windows-1252. */
export function isEncodingGuessed(bytes: Uint8Array): boolean {
  return !detectUtf16(bytes) && (tryUtf8(bytes) ?? tryDeclared(bytes)) === undefined;
}

export function windows1252(byte: number): string {
  return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
}

export function detectUtf16(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";

  // Without a byte order mark, Latin text in UTF-16 is recognised by a zero in every other byte.
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 4 && even < odd / 8) return "utf-16le";
  if (even > sample.length / 4 && odd < even / 8) return "utf-16be";
  return undefined;
}

/** Decodes the bytes as UTF-8, or returns undefined if they are not valid UTF-8. */
export function tryUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8.decode(bytes);
  const isWrittenOut = bytes.length === 3 && bytes[0] === 0xef && bytes[1] === 0xbf && bytes[2] === 0xbd;
  return text.includes("\uFFFD") && !isWrittenOut ? undefined : text;
}

function tryDeclared(bytes: Uint8Array): string | undefined {
  const label = /^\s*<\?xml[^>]*encoding *= *["']([\w-]+)/i.exec(utf8.decode(bytes.subarray(0, SNIFFED_BYTES)))?.[1];
  if (!label) return undefined;
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    return /^(utf-|windows-1252)/.test(decoder.encoding) ? undefined : decoder.decode(bytes);
  } catch {
    // The encoding is unknown, or the bytes are not in it.
    return undefined;
  }
}

// A list pasted together from two files can mix encodings, so whatever is valid UTF-8 is still read as that.
function decodeMixed(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at] as number;
    const length = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    const isLead = byte >= 0xc2 && ((bytes[at + 1] ?? 0) & 0xc0) === 0x80;
    const character = isLead ? tryUtf8(bytes.subarray(at, at + length)) : undefined;
    text += character ?? windows1252(byte);
    at += character === undefined ? 1 : length;
  }
  return text;
}
