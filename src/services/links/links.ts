// Turns a link to a deck or a cube into its list.

import { downloadList } from "../../adapters/sources/links/download.ts";
import type { LinkSite, LinkSiteId, ListKind } from "../../adapters/sources/links/link-site.ts";
import { LINK_SITES } from "../../adapters/sources/links/registry.ts";
import type { RateLog } from "../../adapters/store/rate-log.ts";
import type { Database } from "../../adapters/store/schema.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { Failure } from "../../core/text/failure.ts";
import { listed } from "../../core/text/words.ts";
import type { User } from "../accounts/users.ts";
import type { RunJob } from "../context.ts";
import { viewCube } from "../cubes/cubes.ts";
import { savedList } from "../decks/reports.ts";
import { Refusal } from "../refusal.ts";
import type { Settings } from "../settings.ts";

const OWN_PAGE = /\/(?:decks\/(dk_[\da-f]{32})|cubes\/(cb_[\da-f]{32}))(?:\/|$)/;

export interface LinkedList {
  kind: ListKind;
  /** The name of the site that the list came from. */
  site: string;
  /**
   * The list's page on that site. For a list on this instance it is only a path, unless DECKWRIGHT_PUBLIC_URL is set.
   */
  url: string;
  name: string | null;
  list: string;
}

export interface LinkContext {
  settings: Settings;
  catalogue: Catalogue;
  runJob: RunJob;
  /** Called only for links to this instance, so that a command need not open the database for other links. */
  withDatabase<Result>(use: (db: Database) => Promise<Result>): Promise<Result>;
  /** Keeps a long-running process within each deck site's rate limit. */
  rateLog?: RateLog;
  /** For each kind of list, the user whose private lists may be read. */
  viewers?: Partial<Record<ListKind, User>>;
}

/** Fetches the deck or cube behind a link. If `wanted` is given, a link to the other kind of list is refused. */
export async function followLink(linker: LinkContext, url: URL, wanted?: ListKind): Promise<LinkedList> {
  const [, deckId, cubeId] = OWN_PAGE.exec(url.pathname) ?? [];
  const site = LINK_SITES.find(({ host }) => host === url.hostname.replace(/^www\./, ""));
  const kind = site?.kind ?? (deckId ? "deck" : cubeId ? "cube" : (wanted ?? "deck"));
  try {
    if (wanted && kind !== wanted) throw new Failure(`it is to a ${kind}, and a ${wanted} is needed here`);
    if (site) return await readRemoteList(linker, site, url);
    const id = deckId ?? cubeId;
    if (id) {
      const page = `${linker.settings.publicUrl ?? ""}/${kind}s/${id}`;
      return { kind, site: "Deckwright", url: page, ...(await readLocalList(linker, kind, id)) };
    }
    throw new Failure(`links work only to ${listed(linkSiteNames(linker.settings, wanted))}, not to ${url.hostname}`);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const advice = `Export the ${wanted ?? kind} as text, and paste the list or give the file instead.`;
    throw new Refusal("invalid", `Cannot read the link: ${error.message}. ${advice}`);
  }
}

/** Returns the names of the sites whose links are accepted. */
export function linkSiteNames(settings: Settings, kind?: ListKind): string[] {
  const open = LINK_SITES.filter((site) => (!kind || site.kind === kind) && !disabledReason(settings, site));
  return [...open.map(({ name }) => name), "this site"];
}

/** Makes the context for following links in a server or bot, whose database is already open. */
export function linkerOf(
  { settings, db, rateLog, runJob }: { settings: Settings; db: Database; rateLog: RateLog; runJob: RunJob },
  catalogue: Catalogue,
): LinkContext {
  return { settings, catalogue, runJob, rateLog, withDatabase: (use) => use(db) };
}

async function readRemoteList(
  { settings, rateLog, runJob }: LinkContext,
  site: LinkSite,
  url: URL,
): Promise<LinkedList> {
  const reason = disabledReason(settings, site);
  if (reason) throw new Failure(reason);
  const id = site.pattern.exec(url.pathname + url.search)?.[1];
  if (!id) throw new Failure(`it names no ${site.kind}, as ${site.host}${site.page("12345")} would`);
  const usage = await rateLog?.take(`link:${site.id}`, { most: site.perMinute, windowMs: 60_000 }, Date.now());
  if (usage?.allowed === false)
    throw new Failure(`${site.name} has been asked often enough for now, so try again in a minute`);
  const { offline, linkUrls, linkTimeoutMs: timeoutMs, moxfieldUserAgent } = settings;
  const headers = site.id === "moxfield" ? { "user-agent": moxfieldUserAgent ?? "" } : undefined;
  const found = await downloadList(site, id, linkUrls[site.id] ?? "", { offline, timeoutMs, headers }, (reply) =>
    runJob(readLinkReply, site.id, reply),
  );
  return { kind: site.kind, site: site.name, url: `https://${site.host}${site.page(id)}`, ...found };
}

export function readLinkReply(siteId: LinkSiteId, reply: string): ReturnType<LinkSite["read"]> {
  return LINK_SITES.find(({ id }) => id === siteId)?.read(reply);
}

/** Returns the reason why links to a site are disabled, or undefined if they are allowed. */
function disabledReason({ linkUrls, moxfieldUserAgent }: Settings, { id, name }: LinkSite): string | undefined {
  if (linkUrls[id] === null) return `links to ${name} are switched off here`;
  return id === "moxfield" && !moxfieldUserAgent
    ? "Moxfield lets in only the programs that it has approved"
    : undefined;
}

// Ids are random, so an id in our database identifies our list whatever the link's host name is. Nothing is fetched.
function readLocalList(
  { withDatabase, catalogue, runJob, viewers = {} }: LinkContext,
  kind: ListKind,
  id: string,
): Promise<{ name: string; list: string }> {
  return withDatabase(async (db) => {
    try {
      const { name, list } =
        kind === "cube"
          ? await viewCube(db, viewers.cube, id)
          : await savedList({ db, catalogue, runJob }, viewers.deck, id);
      return { name, list };
    } catch (error) {
      throw error instanceof Refusal && error.reason === "missing"
        ? new Failure(`the ${kind} is private, or is not on this site`)
        : error;
    }
  });
}
