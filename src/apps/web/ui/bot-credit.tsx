import type { ReactElement } from "react";

/** The credit that the licences of the bots' training data ask for. */
export function BotCredit(): ReactElement {
  return (
    <small className="faint">
      The bots were trained on data from <a href="https://www.17lands.com/public_datasets">17Lands</a>, licensed under{" "}
      <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>, filtered and reformatted, and on picks made
      by <a href="https://github.com/danieljbrooks/statistical-drafting">Statistical Drafting</a>'s models (MIT, © 2024
      Daniel Brooks). Neither endorses Deckwright.
    </small>
  );
}
