import type { Catalogue } from "../cards/catalogue.ts";
import { compareText } from "../text/order.ts";
import { columnReader, derived, indexOf } from "./engine/card-index.ts";

export interface CardSet {
  code: string;
  name: string;
  type: string;
  /** The day on which most of its printings came out, as yyyy-mm-dd. */
  releasedAt: string;
  digital: boolean;
  printings: number;
}

/** The sets by code, newest first. The card file has no list of them, so they are gathered from its printings. */
export const setsByCode = derived(({ tables: { printings }, size }) => {
  const [codeOf, dateOf, isDigital] = [
    columnReader(printings.set),
    columnReader(printings.releasedAt),
    columnReader(printings.digital),
  ];
  const gathered = new Map<string, { set: CardSet; dates: Map<string, number> }>();
  for (let row = 0; row < size.printing; row++) {
    const [code, releasedAt] = [codeOf(row), dateOf(row)];
    const { set, dates } = gathered.get(code) ?? {
      set: {
        code,
        name: printings.setName.at(row),
        type: printings.setType.at(row),
        releasedAt,
        digital: true,
        printings: 0,
      },
      dates: new Map<string, number>(),
    };
    if (set.printings++ === 0) gathered.set(code, { set, dates });
    set.digital &&= isDigital(row);
    const count = (dates.get(releasedAt) ?? 0) + 1;
    dates.set(releasedAt, count);
    if (count > (dates.get(set.releasedAt) ?? 0)) set.releasedAt = releasedAt;
  }
  const sets = [...gathered.values()]
    .map(({ set }) => set)
    .sort((a, b) => compareText(b.releasedAt, a.releasedAt) || compareText(a.code, b.code));
  return new Map(sets.map((set) => [set.code, set]));
});

export function listSets(catalogue: Catalogue): CardSet[] {
  return [...setsByCode(indexOf(catalogue)).values()];
}
