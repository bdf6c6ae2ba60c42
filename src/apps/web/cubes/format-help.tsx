import type { ReactElement } from "react";

// Each example is a complete cube list. The full format is in docs/reference/cube-format.md.
const EXAMPLES = {
  "A card a line, with its copies and printing if you like": "Serra Angel\n4 Lightning Bolt (M10) 146",
  "Sheets, and how many cards a pack takes from each": "[Rares(1)]\nShivan Dragon\n\n[Commons(14)]\n40 Shock",
  Settings: '[Settings]\n{ "name": "Friday cube",\n  "withReplacement": true }\n\n[Cards]\nOpt',
  "Cards of your own":
    '[CustomCards]\n[{ "name": "Moss Golem",\n   "mana_cost": "{2}{G}",\n   "type": "Creature" }]\n\n[Cards]\nMoss Golem',
};

export function FormatHelp(): ReactElement {
  return (
    <details className="panel padded format-help">
      <summary>How to write a list</summary>
      {Object.entries(EXAMPLES).map(([topic, example]) => (
        <figure key={topic}>
          <figcaption>{topic}</figcaption>
          <pre>{example}</pre>
        </figure>
      ))}
    </details>
  );
}
