// Removes the marks that Markdown and forums put around a line's words.

const BULLET = /^(?:> ?)*(?:[-*+•·–◦▪] (?=.))?(?:(?:\[[ xX✓]\]|[☐☑☒✅✔✓]\uFE0F?) ?(?=[^(]))?/u;
const MARKS: [RegExp, string][] = [
  [/!\[[^[\]]*\]\([^()]*\)/g, ""],
  [/\[\[([^[\]|]+)(?:\|[^[\]]*)?\]\]/g, "$1"],
  [/\[((?:[^[\]]|\[[^[\]]*\])+)\]\((?:[^()]|\([^()]*\))*\)/g, "$1"],
  [/^((?:\d+x? )?)\[([^[\]]*[a-z][^[\]]*)\]\[[^[\]]*\]/, "$1$2"],
  [/<\/?(?:a|b|i|em|strong|br|li|ul|ol|p|details|summary|code|pre)(?: [^<>]*)?\/?>|\[\/?(?:b|i|c|card)\]/gi, ""],
  [/\*{2,3}(?=[^\s*])([^*]*[^\s*])\*{2,3}/g, "$1"],
  [/(?<![\w_])__(?=[A-Z\d])([^_]*[^\s_])__(?![\w_])/g, "$1"],
  // After a name, "*F*" is a foil and "`Ramp`" a category, so these marks are removed only around the name itself.
  [/^((?:\d+ ?[x×]? )?)([*_`])(?=[^\s*_`])([^*_`]+)\2/, "$1$3"],
  [/\\(?=[^\w\s]|_|$)/g, ""],
];

export const FENCE = /^\s*(?:`{3,}|~{3,})[ \t]*[\w-]*\s*$/;

/** The row of dashes under the headings of a table. */
export function isTableRule(line: string): boolean {
  return /^[\s|:+-]+$/.test(line) && line.includes("|") && line.includes("-");
}

/** Takes a line that `tidyLine` has cleaned, and that is short enough to be a card's. */
export function withoutMarkdown(line: string): string {
  const text = line.replace(BULLET, "");
  if (!/[[*_`<\\]/.test(text)) return text;
  return MARKS.reduce((rest, [pattern, kept]) => rest.replace(pattern, kept), text)
    .replace(/ +/g, " ")
    .trim();
}
