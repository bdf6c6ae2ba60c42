// The notes in a deck's sidebar on its legality and on the source of its price.
import type { ReactElement } from "react";
import type { CatalogueOrigin } from "../../../../core/cards/card.ts";
import { counted, listed } from "../../../../core/text/words.ts";
import type { MagicDeckReport } from "../../../../services/static-site/magic-report.ts";
import { Panel } from "../../pages/parts.tsx";

const MAX_PROBLEMS = 4;

export function Legality({ legality }: Pick<MagicDeckReport, "legality">): ReactElement {
  const { check, legalIn = [] } = legality ?? {};
  const problems = check?.problems ?? [];
  const others = legalIn.filter((name) => name !== check?.format);
  return (
    <Panel title="Legality">
      {check && (
        <p
          className={check.legal ? "note good" : "note bad"}
        >{`${check.legal ? "Legal" : "Not legal"} in ${check.format}`}</p>
      )}
      {problems.length > 0 && (
        <ul className="small-print">
          {problems.slice(0, MAX_PROBLEMS).map(({ message }) => (
            <li key={message}>{message}</li>
          ))}
          {problems.length > MAX_PROBLEMS && <li>And {problems.length - MAX_PROBLEMS} more.</li>}
        </ul>
      )}
      {others.length > 0 && <p className="faint">{`${check?.legal ? "Also legal" : "Legal"} in ${listed(others)}.`}</p>}
      {!check && others.length === 0 && (
        <p className="faint">
          {legality
            ? "It fits no tournament format."
            : "Not checked: the card catalogue knows too little of these cards."}
        </p>
      )}
    </Panel>
  );
}

export function PriceNote({
  price,
  origin,
}: Pick<MagicDeckReport, "price"> & { origin: CatalogueOrigin }): ReactElement {
  const date = (origin.exportedAt ?? origin.installedAt)?.slice(0, 10);
  return (
    <p className="faint small-print">
      The price is for the cheapest paper printings, sideboard included, {date ? `on ${date}` : "at sample prices"}.
      {price.unpriced > 0 && ` It leaves out ${counted(price.unpriced, "card")} with no price.`}
    </p>
  );
}
