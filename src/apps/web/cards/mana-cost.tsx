import type { ReactElement, ReactNode } from "react";
import "mana-font/css/mana.css";
import "./mana-cost.css";

const GLYPHS: Record<string, string> = { T: "tap", Q: "untap", TK: "ticket", PW: "planeswalker", "∞": "infinity" };
const IN_FONT = /^([WUBRGCSXYZEPHLD]|1?\d|20|CHAOS|[WUBRG2C]\/[WUBRGP](\/P)?)$/;

/** Draws one symbol, such as "W/U" or "T". It has no accessible label, so its parent must provide one. */
export function ManaSymbol({ symbol }: { symbol: string }): ReactElement {
  const glyph = GLYPHS[symbol] ?? (IN_FONT.test(symbol) && symbol.toLowerCase().replaceAll("/", ""));
  return glyph ? <i className={`ms ms-cost ms-${glyph}`} /> : <i className="ms-cost ms-written">{symbol}</i>;
}

/** A cost such as "{1}{W/U} // {R}", drawn as symbols. */
export function ManaCost({ cost = "", label = "Mana cost" }: { cost?: string; label?: string }): ReactElement | null {
  if (cost === "") return null;
  return (
    <span className="mana-cost" role="img" aria-label={`${label} ${cost.replace(/[{}]+/g, " ").trim()}`}>
      {[...cost.matchAll(/\{([^}]+)\}|\/\//g)].map(({ 1: symbol, index }) =>
        symbol ? <ManaSymbol key={index} symbol={symbol} /> : <span key={index}>/</span>,
      )}
    </span>
  );
}

/** Shows the colours of a card or a deck as mana symbols. */
export function ColorPips({ colors }: { colors: readonly string[] }): ReactElement {
  return <ManaCost label="Colours" cost={colors.map((color) => `{${color}}`).join("") || "{C}"} />;
}

/** Replaces each symbol in braces, such as {T}, with its icon. */
export function withSymbols(text: string): ReactNode[] {
  return [...text.matchAll(/((?:\{[^{}\s]{1,7}\})+)|\{?[^{]*/g)].map(({ 0: words, 1: symbols, index }) =>
    symbols ? <ManaCost key={index} label="" cost={symbols.toUpperCase()} /> : words,
  );
}
