/**
 * Replaces a card's name on one line and leaves the rest of the list as typed. The line may differ from the name in
 * case and punctuation, or give only the front face. The old card's set and collector number are removed.
 */
export function swapInList(list: string, { line, name, to }: { line: number; name: string; to: string }): string {
  const spelling = (face: string): string =>
    (face.normalize("NFD").match(/[\p{L}\p{N}]/gu) ?? []).join("(?:&\\w+;|[^\\p{L}\\p{N}])*");
  const [front, ...others] = name.split(" // ").map(spelling);
  const rest = others.map((face) => `(?:\\W+${face})?`).join("");
  const written = new RegExp(
    `(?:\\[[\\w:]+\\] )?(?<!\\p{L})${front}${rest}[\\p{M}!?]*(?: \\(\\w+\\)(?: \\d\\S*)?)?`,
    "iu",
  );
  const swap = (text: string): string =>
    text
      .normalize("NFD")
      .replace(written, () => to)
      .normalize("NFC");
  return list
    .split("\n")
    .map((text, at) => (at + 1 === line ? swap(text) : text))
    .join("\n");
}
