import type { ReactElement } from "react";
import type { SiteContent } from "../../services/static-site/content.ts";
import type { CardFace } from "../web/cards/face.ts";

/** All that the site knows of a game. */
export interface Game {
  /** Names its switch in the settings, and its overview: `<id>.html`. */
  id: string;
  name: string;
  /** What its publisher asks fan sites to say, and whose data is shown. */
  notice: string;
  /** Nothing, if the folder has no decks of this game. */
  read(collection: SiteContent): Promise<Section | undefined>;
}

export interface Section {
  decks: number;
  /** For its tile on the front page: "5 decks in 3 formats". */
  summary: string;
  /** A few of its cards, for the same tile. */
  covers: CardFace[];
  overview: Omit<Page, "path" | "title">;
  pages: Page[];
}

export interface Page {
  /** From the top of the site. */
  path: string;
  title: string;
  /** A sentence for search engines and link previews. */
  description: string;
  /** The publishers' addresses of the pictures that it shows. */
  pictures?: readonly CardFace["image"][];
  /** Those that even a private site does not copy. */
  linkedPictures?: ReadonlySet<CardFace["image"]>;
  /** Files that lie beside it, by name. */
  downloads?: Record<string, () => string>;
  body(): ReactElement;
}
