import type { CollectionRow } from "../../../adapters/client/api/paths.ts";
import { formatCents } from "../../../core/cards/money.ts";
import { LANGUAGES } from "../../../core/collection/values.ts";

export const NO_BINDER = "No binder";

/** What tells a row from others of the same card, in a line: "XLN 65 · foil · NM · German · Blue box". */
export function detailsOf(row: CollectionRow): string {
  const { set, setName, number, finish, condition, language, binder, paidCents, currency = "" } = row;
  const printing = [set?.toUpperCase() ?? setName, number].filter(Boolean).join(" ");
  const paid = paidCents && `paid ${formatCents(paidCents)} ${currency}`.trim();
  return [printing, finish, condition, language && LANGUAGES[language], binder, paid].filter(Boolean).join(" · ");
}
