import type { ReactElement } from "react";
import type { DraftResult } from "../../../adapters/client/api/paths.ts";
import { cubeSidesOf } from "../cards/face.ts";
import { PrintButton } from "../print/print-button.tsx";
import { useLookup } from "./copies.tsx";

export function PrintPool({ result: { name, pool } }: { result: DraftResult }): ReactElement {
  const { cardOf } = useLookup();
  const cards = pool.map(cardOf).map((card) => ({ name: card.name, count: 1, sides: cubeSidesOf(card) }));
  return <PrintButton label="Print the pool" title={`${name}'s pool`} cards={cards} />;
}
