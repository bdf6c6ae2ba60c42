import type { ReactElement } from "react";
import "mana-font/css/mana.css";
import "./mana-cost.css";

/** A cost such as "{1}{W/U} // {R}", drawn as symbols. */
export function ManaCost({ cost }: { cost: string }): ReactElement | null {
  if (cost === "") return null;
  return (
    <span className="mana-cost" role="img" aria-label={`Mana cost ${cost.replace(/[{}]+/g, " ").trim()}`}>
      {[...cost.matchAll(/\{([^}]+)\}|\/\//g)].map(({ 1: symbol, index }) =>
        symbol ? (
          <i key={index} className={`ms ms-cost ms-${symbol.toLowerCase().replaceAll("/", "")}`} />
        ) : (
          <span key={index}>/</span>
        ),
      )}
    </span>
  );
}
