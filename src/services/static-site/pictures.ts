// Collects the pictures for a private static site from our cache, from DeckLock's assets or from the publisher.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { warningAt } from "../../core/text/diagnostic.ts";
import { Failure } from "../../core/text/failure.ts";
import { groupBy } from "../../core/text/order.ts";
import { counted } from "../../core/text/words.ts";
import type { Settings } from "../settings.ts";
import type { SiteContent } from "./content.ts";

const BOUNDS = { pace: { requests: 1, perMs: 100 }, maxBytes: 16 * 2 ** 20, timeoutMs: 30_000 };
const PROGRESS_STEP = 100;
/** Matches the first bytes of JPEG, PNG, GIF and WebP files. SVG is excluded because it can contain scripts. */
const SIGNATURE = /^(\xff\xd8\xff|\x89PNG|GIF8|RIFF.{4}WEBP)/s;

export interface Picture {
  /** The picture's file name, which is the same in every build. */
  name: string;
  read(): Uint8Array;
}

/** Returns the pictures, keyed by URL. Unavailable pictures are left out, with one warning for each cause. */
export async function gatherPictures(content: SiteContent, urls: ReadonlySet<string>): Promise<Map<string, Picture>> {
  const { cache, files, refresh, settings, onFinding, onProgress } = content;
  const assets = new Map(
    files.flatMap((file) => (/(cards|houses)\/[^/]+$/.test(file.relativePath) ? [[file.name, file.path]] : [])),
  );
  const pictures = new Map<string, Picture>();
  const addPicture = (url: string, path: string): unknown =>
    pictures.set(url, { name: nameFor(url), read: () => readFileSync(path) });
  const faults: string[] = [];

  const wanted = [...urls].filter((url) => {
    const { pathname, host } = new URL(url);
    // DeckLock named each picture after the end of its URL, which is the same for both faces of a Magic card.
    const asset = pathname.includes("/back/") ? undefined : assets.get(pathname.split("/").at(-1) ?? "");
    const path = cache.find(`pictures/${nameFor(url)}`) ?? (asset && isPictureFile(asset) ? asset : undefined);
    if (path) addPicture(url, path);
    else if (!refresh && cache.find(`pictures/${nameFor(url)}.absent`)) faults.push(notFoundMessage(host));
    else return true;
    return false;
  });

  let left = wanted.length;
  const reportProgress = (): void => {
    if (left > 0 && !settings.offline) onProgress?.(`Downloading pictures: ${left} to go.`);
  };
  reportProgress();
  const downloads = wanted.map(async (url) => {
    try {
      addPicture(url, await download(content, url));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      faults.push(error.message);
    }
    if (--left % PROGRESS_STEP === 0) reportProgress();
  });
  await Promise.all(downloads);

  for (const [fault, { length }] of groupBy(faults, (each) => each)) {
    onFinding(warningAt(0, `${counted(length, "picture is", "pictures are")} drawn as text instead: ${fault}.`));
  }
  return pictures;
}

async function download({ cache, fetch, settings }: SiteContent, address: string): Promise<string> {
  const url = sourceOf(address, settings);
  const bytes = await fetch({ url, ...BOUNDS });
  if (bytes && isPicture(bytes)) return cache.write(`pictures/${nameFor(address)}`, bytes);
  if (bytes) throw new Failure(`${new URL(url).host} sent something that is no picture`);
  await cache.write(`pictures/${nameFor(address)}.absent`, new Uint8Array());
  throw new Failure(notFoundMessage(new URL(address).host));
}

// URLs come from cache files that anyone may have written, so plain HTTP, which could reach a local service, is
// refused.
function sourceOf(address: string, { siteUrls }: Settings): string {
  const { origin, protocol, host, pathname, search } = new URL(address);
  if (origin === "https://cards.scryfall.io") return siteUrls.scryfallImages + pathname + search;
  if (origin === "https://gwent.one") return siteUrls.gwentArt + pathname + search;
  if (protocol === "https:" || Object.values(siteUrls).some((url) => new URL(url).origin === origin)) return address;
  throw new Failure(`the address at ${host} is not https`);
}

function notFoundMessage(host: string): string {
  return `not found at ${host} (--refresh asks again)`;
}

function nameFor(url: string): string {
  const extension = /\.(png|gif|webp)$/i.exec(new URL(url).pathname)?.[0].toLowerCase() ?? ".jpg";
  return createHash("sha256").update(url).digest("hex").slice(0, 20) + extension;
}

// DeckLock saved every response as a picture, even an error page.
function isPictureFile(path: string): boolean {
  try {
    return isPicture(readFileSync(path));
  } catch {
    return false;
  }
}

function isPicture(bytes: Uint8Array): boolean {
  return SIGNATURE.test(String.fromCharCode(...bytes.subarray(0, 12)));
}
