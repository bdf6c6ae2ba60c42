/** A name with case, accents, ligatures, kinds of quote and the spelling of `//` evened out. */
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

/** A name reduced to its letters and digits. Blanks stay, since they are all that some joke cards are called. */
export function nameKey(name: string): string {
  const folded = /^[ -~]*$/.test(name) ? name.toLowerCase() : foldName(name);
  return folded.replace(/[^\p{L}\p{N}_]+/gu, "").replace(/_+/g, "_");
}

/** A name's first words, as the start of a file's name that every system takes. */
export function fileStem(name: string, otherwise: string): string {
  const words = foldName(name).match(/[\p{L}\p{N}]+/gu);
  return words?.slice(0, 8).join("-") ?? otherwise;
}
