// Builds the files of a static site from a folder of decks.
import { posix } from "node:path";
import type { SiteFiles } from "../../adapters/store/output-folder.ts";
import { readSiteAssets } from "../../adapters/store/package-files.ts";
import { warningAt } from "../../core/text/diagnostic.ts";
import { openSiteContent, type SiteContentOptions } from "../../services/static-site/content.ts";
import { gatherPictures } from "../../services/static-site/pictures.ts";
import { type Profile, readProfile } from "../../services/static-site/profile.ts";
import { linkBetween } from "./addresses.ts";
import type { Game, Page, Section } from "./game.ts";
import { GAMES } from "./games/registry.ts";
import { frontPage } from "./pages/front-page.tsx";
import { renderPage } from "./pages/layout.tsx";

export interface SiteOptions extends SiteContentOptions {
  /** Link to the publishers' pictures, and copy none. */
  release?: boolean;
}

export interface Site {
  files: SiteFiles;
  /** The number of decks of each game on the site, by the game's id. */
  decks: Record<string, number>;
  pages: number;
  pictures: number;
}

export function siteProfile(folder: string): Promise<Profile> {
  return readProfile(
    folder,
    GAMES.map(({ id }) => id),
  );
}

export async function assembleSite(folder: string, options: SiteOptions): Promise<Site> {
  const profile = await siteProfile(folder);
  const content = await openSiteContent(profile.content, options);
  const sections = new Map<Game, Section>();
  for (const game of GAMES.filter(({ id }) => profile.games[id] !== false)) {
    const section = await game.read(content);
    if (section) sections.set(game, section);
  }
  if (sections.size === 0) options.onFinding(warningAt(0, `There are no decks to show in ${profile.content}.`));

  const games = [...sections.keys()];
  const pages: (Page & { game?: Game })[] = [
    frontPage(profile, sections),
    ...[...sections].flatMap(([game, { overview, pages }]) =>
      [{ ...overview, path: `${game.id}.html`, title: game.name }, ...pages].map((page) => ({ ...page, game })),
    ),
  ];
  const urls = new Set(pages.flatMap(({ pictures = [] }) => pictures.flatMap((url) => url || [])));
  const pictures = await gatherPictures(content, options.release ? new Set() : urls);
  const assets = await readSiteAssets();

  const files: SiteFiles = new Map();
  for (const [name, bytes] of assets) files.set(`assets/${name}`, () => bytes);
  for (const { name, read } of pictures.values()) files.set(`pictures/${name}`, read);
  for (const page of pages) {
    const link = (path: string): string => linkBetween(page.path, path);
    const picture = (url: string): string | undefined => {
      const copy = pictures.get(url);
      return options.release || page.linkedPictures?.has(url) ? url : copy && link(`pictures/${copy.name}`);
    };
    files.set(page.path, () => renderPage(page, { link, picture }, { profile, games, assets: [...assets.keys()] }));
    for (const [name, text] of Object.entries(page.downloads ?? {})) {
      files.set(posix.join(posix.dirname(page.path), name), text);
    }
  }
  const decks = Object.fromEntries([...sections].map(([{ id }, section]) => [id, section.decks]));
  return { files, decks, pages: pages.length, pictures: pictures.size };
}
