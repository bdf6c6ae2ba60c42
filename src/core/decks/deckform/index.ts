import { groupBy } from "../../text/order.ts";
import { convert } from "./convert.ts";
import { exportDeckform } from "./export.ts";
import { type CardList, cardListOf, type Deckform, type OuterBlock } from "./model.ts";
import { parseDeckform } from "./parse.ts";

export type { MtgParserDeck } from "./convert.ts";
export type { CardList, Deckform, OuterBlock, Primitive } from "./model.ts";

/** Reads deckform source. Throws a SyntaxError that lists every fault with its line. */
function read(source: string, { caseFoldCards = false }: { caseFoldCards?: boolean } = {}): Deckform {
  // String() also takes the Buffer that fs.readFileSync gives when no encoding is named.
  const { value: file, diagnostics } = parseDeckform(String(source), { caseFoldCards });
  if (diagnostics.length > 0)
    throw new SyntaxError(diagnostics.map(({ line, message }) => `Line ${line}: ${message}`).join("\n"));

  const blocks = [...groupBy(file.blocks, ({ name }) => name)].map(([name, same]) => [
    name,
    same.map(({ directives, lists }): OuterBlock => {
      const cardLists = [...groupBy(lists, (list) => list.name)].map(([key, parts]) => [
        key,
        cardListOf(parts.flatMap(({ cards }) => cards)),
      ]);
      return Object.fromEntries([...file.directives, ...directives, ...cardLists]);
    }),
  ]);
  return Object.fromEntries([...file.directives, ...blocks]);
}

function total(list: CardList): number {
  return Object.values(list).reduce((sum, count) => sum + count, 0);
}

const deckform = Object.assign(read, { convert, export: exportDeckform, total });

export default deckform;
// So that require() gives the function itself, as it does for the original package.
export { deckform as "module.exports" };
