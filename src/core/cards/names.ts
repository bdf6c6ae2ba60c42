/** Normalises a name's case, accents, ligatures, quotes, dashes and spelling of `//`. */
export function foldName(name: string): string {
  return name
    .replace(/[‘’‛′´`]/g, "'")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replaceAll("æ", "ae")
    .replace(/[“”„]/g, '"')
    .replace(/[‐‑‒–—]/g, "-")
    .replace(/\s+/g, " ")
    .replace(/ ?\/+ ?/g, " // ")
    .trim();
}

/**
 * Reduces a name to its letters and digits. Underscores are kept, because some joke cards are named with nothing else.
 */
export function nameKey(name: string): string {
  const folded = /^[ -~]*$/.test(name) ? name.toLowerCase() : foldName(name);
  return folded.replace(/[^\p{L}\p{N}_]+/gu, "").replace(/_+/g, "_");
}

/** Makes a file name without an extension from the first words of a name. The result is valid on every system. */
export function fileStem(name: string, otherwise: string): string {
  const words = foldName(name).match(/[\p{L}\p{N}]+/gu);
  return words?.slice(0, 8).join("-") ?? otherwise;
}
