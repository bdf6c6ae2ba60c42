import type { ReactElement } from "react";
import type { SiteContent } from "../../services/static-site/content.ts";
import type { CardFace } from "../web/cards/face.ts";

/** A game that the static site can show. Each is listed in games/registry.ts. */
export interface Game {
  /** The game's key in the settings, and the name of its overview page: `<id>.html`. */
  id: string;
  name: string;
  /** The footer text: the notice that the publisher requires of fan sites, and the source of the card data. */
  notice: string;
  /** Reads the game's decks. Returns undefined if the folder has none. */
  read(content: SiteContent): Promise<Section | undefined>;
}

/** One game's part of the site. */
export interface Section {
  decks: number;
  /** The text of the game's tile on the front page, such as "5 decks in 3 formats". */
  summary: string;
  /** The cards shown on that tile. */
  covers: CardFace[];
  overview: Omit<Page, "path" | "title">;
  pages: Page[];
}

export interface Page {
  /** The path from the root of the site. */
  path: string;
  title: string;
  /** A sentence for search engines and link previews. */
  description: string;
  /** The publishers' URLs of the pictures on the page. */
  pictures?: readonly CardFace["image"][];
  /** URLs of pictures that are always linked to, and never copied into the site. */
  linkedPictures?: ReadonlySet<CardFace["image"]>;
  /** Files to write in the page's folder, by name. */
  downloads?: Record<string, () => string>;
  body(): ReactElement;
}
