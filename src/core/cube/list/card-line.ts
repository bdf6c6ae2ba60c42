// [Count] Name [(Set) [Number]] [+F]

/** A card as a line names it. */
export interface Wanted {
  name: string;
  /** In lower case. */
  set?: string;
  number?: string;
}

export interface CardLine extends Wanted {
  copies: number;
  /** The mistake that had to be tolerated to read the line this way. */
  slip?: "comment" | "times";
}

/**
 * Lists the ways to read a tidied line, likeliest first. A name may itself start with a number, end in brackets or
 * contain a "#", so only looking the names up can tell which reading is right.
 */
export function readingsOf(text: string): [CardLine, ...CardLine[]] {
  const readings = countedReadings(text);
  const cells = withoutCells(text);
  if (cells !== text) return [...countedReadings(cells), ...readings];
  const commentAt = text.search(/ #(?: |$)/);
  if (commentAt < 0) return readings;
  const [first, ...others] = countedReadings(text.slice(0, commentAt));
  const forgiven = (reading: CardLine): CardLine => ({ ...reading, slip: "comment" });
  return [forgiven(first), ...readings, ...others.map(forgiven)];
}

// A spreadsheet quotes a cell that holds a comma, and puts a separator between the count and the name.
function withoutCells(text: string): string {
  if (!/^"|^\d+[,;]\D|[,;]$/.test(text)) return text;
  const [, count, cell = text] = /^(?:(\d+)[,;] ?(?=\D))?(.*[^,;])[,;]*$/.exec(text) ?? [];
  const name = /^"(?:[^"]|"")+"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
  return count ? `${count} ${name}` : name;
}

function countedReadings(text: string): [CardLine, ...CardLine[]] {
  const [, count, times, rest] = /^(\d+)( ?[x×])? (.+)$/i.exec(text) ?? [];
  if (rest === undefined) return namedReadings(text, 1);
  const readings = namedReadings(rest, Number(count));
  if (times) {
    for (const reading of readings) reading.slip = "times";
    if (times.startsWith(" ")) readings.push(...namedReadings(`${times.trim()} ${rest}`, Number(count)));
  }
  readings.push(...namedReadings(text, 1));
  return readings;
}

function namedReadings(text: string, copies: number): [CardLine, ...CardLine[]] {
  const plain = text.replace(/ (?:\+?F|\*F\*)$/, "");
  const [, name, set, number] = /^(.+?) ?\((\w+)\)(?: ([^\s+()]+))?$/.exec(plain) ?? [];
  const whole: [CardLine, ...CardLine[]] = [{ name: plain, copies }];
  if (plain !== text) whole.push({ name: text, copies });
  if (name === undefined || set === undefined) return whole;
  const printed = { name, set: set.toLowerCase(), ...(number && { number }), copies };
  // "(Used)" is likelier part of a name than a set's code, which is all in one case.
  return number === undefined && /^[A-Z][a-z]{3,}$/.test(set) ? [...whole, printed] : [printed, ...whole];
}
