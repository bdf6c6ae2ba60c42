// Finds the columns of a collection's export by their headings, since most tools let the user choose and reorder them.

/** For each field, the headings that tools give it, reduced to lower-case letters, in order of preference. */
const HEADINGS = {
  name: "name cardname card productname simplename cards",
  count: "count quantity qty quantityx amount copies totalquantity totalqty groupcount regqty owned have",
  foilCount: "foilqty foilquantity foilcount",
  addedCount: "addtoquantity",
  tradeCount: "tradelistcount tradequantity tradecount",
  set: "setcode editioncode setid set edition expansion",
  setName: "setname editionname edition set expansion",
  number: "collectornumber collectorsnumber cardnumber collector collectorno number cn",
  cardId: "scryfallid id",
  tcgplayerId: "tcgplayerproductid productid tcgplayerid",
  cardmarketId: "idproduct cardmarketid",
  mtgoId: "mtgoid catid id",
  finish: "foil finish isfoil premium printing",
  condition: "condition",
  language: "language lang idlanguage",
  binder: "bindername foldername listname binder folder",
  binderType: "bindertype listtype",
  paid: "purchaseprice pricebought acquiredprice pricepaid myprice acquired paid",
  currency: "purchasepricecurrency currency",
  proxy: "proxy playtestcard",
  playset: "isplayset",
  tags: "tags extras",
} as const;

export type Field = keyof typeof HEADINGS;

export interface Header {
  width: number;
  columns: Partial<Record<Field, number>>;
  /** Whether "Played" is the fourth of six conditions, as in Moxfield and Deckbox, and not the sixth of seven. */
  hasSixConditions: boolean;
  /** The currency of prices that name none, if the tool has only one. */
  currency?: string;
}

const KNOWN = new Set(Object.values(HEADINGS).join(" ").split(" "));

export function headingKey(cell: string): string {
  return cell.toLowerCase().replace(/[^a-z]/g, "");
}

export function isHeading(cell: string): boolean {
  return cell.length < 40 && KNOWN.has(headingKey(cell));
}

/** Reads a row as headings. Returns undefined unless they name a card's column and one more that we know. */
export function headerOf(cells: readonly string[]): Header | undefined {
  // A spreadsheet's user may add a unit to a heading, as in "Purchase price (EUR)".
  const keys = cells.map((cell) => headingKey(cell.replace(/\([^()]*\)\s*$/, "")));
  const columns: Header["columns"] = {};
  for (const [field, headings] of Object.entries(HEADINGS)) {
    const column = headings
      .split(" ")
      .map((heading) => keys.indexOf(heading))
      .find((at) => at >= 0);
    if (column !== undefined) columns[field as Field] = column;
  }
  // In TCGplayer's file for sellers, the id is that of an offer and not of a product.
  if (keys.includes("productline") && keys[columns.tcgplayerId ?? -1] === "tcgplayerid") delete columns.tcgplayerId;
  // A bare "ID" is Magic Online's only in its own export. Anywhere else, a number there is just the row's.
  if (keys[columns.mtgoId ?? -1] === "id" && !keys.includes("premium")) delete columns.mtgoId;
  // "Number" is the count if nothing else is, and there is no set for it to be a collector number in.
  if (columns.count === undefined && columns.setName === undefined && columns.set === undefined) {
    if (keys[columns.number ?? -1] === "number") [columns.count, columns.number] = [columns.number, undefined];
  }
  const isCardmarket = keys.includes("idproduct");
  if (isCardmarket && keys.includes("price")) columns.paid ??= keys.indexOf("price");

  const { name, cardId, tcgplayerId, cardmarketId, mtgoId } = columns;
  const namesCards = [name, cardId, tcgplayerId, cardmarketId, mtgoId].some((column) => column !== undefined);
  const known = new Set(Object.values(columns).filter((column) => column !== undefined)).size;
  if (!namesCards || (known < 2 && !keys.includes("scryfallid"))) return undefined;
  const unit = /\b(EUR|USD|GBP)\b/.exec(cells[columns.paid ?? -1] ?? "")?.[1];
  return {
    width: cells.length,
    columns,
    hasSixConditions: keys.includes("tradelistcount") || keys.includes("edition"),
    currency: unit ?? (isCardmarket ? "EUR" : undefined),
  };
}
