import { archidekt } from "./archidekt.ts";
import { type LinkSite, readTextList } from "./link-site.ts";
import { moxfield } from "./moxfield.ts";

const mtggoldfish: LinkSite = {
  id: "mtggoldfish",
  name: "MTGGoldfish",
  kind: "deck",
  host: "mtggoldfish.com",
  pattern: /^\/deck\/(?:(?:download|arena_download|visual)\/)?(\d{1,12})(?!\d)/,
  page: (id) => `/deck/${id}`,
  download: (id) => `/deck/download/${id}`,
  perMinute: 30,
  read: readTextList,
};

const mtgtop8: LinkSite = {
  id: "mtgtop8",
  name: "MTGTop8",
  kind: "deck",
  host: "mtgtop8.com",
  pattern: /[?&]d=(\d{1,12})(?:&|$)/,
  page: (id) => `/event?d=${id}`,
  download: (id) => `/mtgo?d=${id}`,
  perMinute: 12,
  read: readTextList,
};

const cubecobra: LinkSite = {
  id: "cubecobra",
  name: "Cube Cobra",
  kind: "cube",
  host: "cubecobra.com",
  // A short id is free text. It is still percent-encoded here, and a URL's path has no "." or ".." left in it.
  pattern: /^\/(?:c|cube\/(?:(?:api|download)\/)?\w+)\/((?:(?!%2f|%5c)[^/?]){1,300})\/?(?:\?|$)/i,
  page: (id) => `/cube/list/${id}`,
  download: (id) => `/cube/api/cubelist/${id}`,
  perMinute: 60,
  // The export has one name per line, so a response that is a single line, markup or JSON is an error message.
  read: (reply) => (/^\s*[<{[]/.test(reply) || !reply.trim().includes("\n") ? undefined : { name: null, list: reply }),
};

export const LINK_SITES: readonly LinkSite[] = [mtggoldfish, archidekt, mtgtop8, moxfield, cubecobra];
