/** Writes the query that the search form's fields ask for. */
export function queryFrom(fields: FormData): string {
  const text = (name: string): string => String(fields.get(name) ?? "").trim();
  const value = (word: string): string =>
    /^[\p{L}\p{N}-]+$/u.test(word) && !/^(-.*|or|and)$/i.test(word) ? word : JSON.stringify(word);
  const each = (keyword: string, name: string): string[] =>
    (text(name).match(/[^\s,]+/g) ?? []).map((word) => keyword + value(word));
  const whole = (keyword: string, name: string): string[] => (text(name) ? [keyword + value(text(name))] : []);
  const number = (keyword: string, name: string): string[] => (text(name) ? [keyword + Number(text(name))] : []);

  const colors = fields.getAll("color").join("");
  // Colourless cannot be combined with a colour, and is already part of "at most these".
  const letters = colors.replace("c", "") || colors;
  return [
    ...each("", "name"),
    ...each("t:", "type"),
    ...whole("o:", "text"),
    ...(letters ? [text("colorRule") + letters] : []),
    ...number("mv>=", "leastMana"),
    ...number("mv<=", "mostMana"),
    ...whole("f:", "format"),
    ...whole("r:", "rarity"),
    ...whole("e:", "set"),
    ...whole("otag:", "tag"),
    ...number("usd<=", "price"),
  ].join(" ");
}
