import { Failure } from "../../../core/text/failure.ts";
import { textOf } from "../../../core/text/input.ts";
import { boundedFetch, type FetchLimits } from "../bounded-fetch.ts";
import type { LinkSite } from "./link-site.ts";

/** Archidekt sends about 3 KB for each card. */
const MAX_REPLY_BYTES = 5 * 1024 * 1024;

const CHALLENGE = /just a moment|challenge-platform|cf-chl|captcha|attention required/i;

/**
 * Downloads a list with one request, which is not retried even if the site blocks it. `read` runs the site's parser on
 * the thread that the caller chooses. Failure messages are worded to follow a colon.
 */
export async function downloadList(
  site: LinkSite,
  id: string,
  baseUrl: string,
  bounds: Omit<FetchLimits, "maxBytes">,
  read: (reply: string) => Promise<ReturnType<LinkSite["read"]>>,
): Promise<{ name: string | null; list: string }> {
  const { status, headers, bytes } = await boundedFetch(baseUrl + site.download(id), {
    ...bounds,
    maxBytes: MAX_REPLY_BYTES,
  });
  const reply = textOf(bytes) ?? "";
  const isPage = /^\s*</.test(reply);
  if (status === 403 || headers.has("cf-mitigated") || (isPage && CHALLENGE.test(reply))) {
    throw new Failure(`${site.name} blocks requests from programs`);
  }
  if (status === 401 || status === 404 || status === 410)
    throw new Failure(`the ${site.kind} is private, or does not exist`);
  if (status === 429) throw new Failure(`${site.name} has had too many requests, so try again in a minute`);
  if (status >= 300) throw new Failure(`${site.name} answered with error ${status}`);
  const found = isPage ? undefined : await read(reply);
  if (!found) throw new Failure(`${site.name} sent no list, so the ${site.kind} may be private or empty`);
  return found;
}
