// Turns deck names and other user text into safe paths and links.

const MAX_LENGTH = 60;
const SPELLINGS: Record<string, string> = { æ: "ae", œ: "oe", ß: "ss", ø: "o", ł: "l" };
const RESERVED_BY_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/**
 * Reduces text to letters, digits and dashes, keeping its case. Punctuation is dropped as DeckLock drops it, so that
 * links to a DeckLock site still work.
 */
export function folderName(text: string, fallback: string): string {
  const words = text
    .normalize("NFKD")
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, "")
    .normalize("NFC")
    .replace(/[^\p{L}\p{M}\p{N}_\s\p{Pd}]/gu, "")
    .replace(/[\s\p{Pd}]+/gu, "-");
  // GitHub Pages hides a folder whose name starts with "_".
  const name = [...words]
    .slice(0, MAX_LENGTH)
    .join("")
    .replace(/^[-_]+|-$/g, "");
  return RESERVED_BY_WINDOWS.test(name) ? `${name}-${fallback}` : name || fallback;
}

export function slugOf(name: string): string {
  const spelt = name.toLowerCase().replace(/[æœßøł]/g, (letter) => SPELLINGS[letter] ?? letter);
  return folderName(spelt, "deck");
}

/**
 * Returns a function that gives each deck's page a unique path, even on a disk that ignores case. A second "elves"
 * becomes "elves-2".
 */
export function pagePaths(): (folder: string) => string {
  const nextNumber = new Map<string, number>();
  return function claim(folder: string): string {
    const number = nextNumber.get(folder.toLowerCase());
    nextNumber.set(folder.toLowerCase(), (number ?? 1) + 1);
    if (number === undefined) return `${folder}/index.html`;
    return nextNumber.has(`${folder}-${number}`.toLowerCase()) ? claim(folder) : claim(`${folder}-${number}`);
  };
}

/** Returns a relative link from one file of the site to another, which works under any sub-path and from a disk. */
export function linkBetween(from: string, to: string): string {
  return "../".repeat(from.split("/").length - 1) + to.split("/").map(encodeURIComponent).join("/");
}
