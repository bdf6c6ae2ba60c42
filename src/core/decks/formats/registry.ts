import { arena } from "./arena.ts";
import { cockatrice } from "./cockatrice.ts";
import { csv } from "./csv.ts";
import { deckformFormat } from "./deckform.ts";
import { forge } from "./forge.ts";
import type { DeckFormat } from "./format.ts";
import { json } from "./json.ts";
import { mtgo } from "./mtgo.ts";
import { mtgoText } from "./mtgo-text.ts";
import { mwdeck } from "./mwdeck.ts";
import { octgn } from "./octgn.ts";
import { text } from "./text.ts";
import { xmage } from "./xmage.ts";

/** A file is read by the first format that detects it, and as a list if none does. */
export const DECK_FORMATS: readonly DeckFormat[] = [
  text,
  arena,
  mtgo,
  mtgoText,
  mwdeck,
  cockatrice,
  xmage,
  octgn,
  json,
  deckformFormat,
  forge,
  csv,
];
