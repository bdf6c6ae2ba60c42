// The set codes of Arena, Magic Online and Magic Workstation, as "theirs:Scryfall's". A code can be ambiguous (MI
// is Mirage in one tool and Mirrodin in another), so the card's printings decide which set is meant.
const OTHER_CODES = `
  a:lea 1e:lea b:leb 2e:leb u:2ed 2u:2ed r:3ed rv:3ed 3e:3ed 4e:4ed 5e:5ed 6e:6ed 7e:7ed 8e:8ed 9e:9ed
  an:arn aq:atq le:leg lg:leg dk:drk fe:fem ia:ice ch:chr hl:hml hm:hml al:all ai:all cs:csp
  mi:mir mr:mir vi:vis wl:wth te:tmp tp:tmp st:sth sh:sth ex:exo us:usg uz:usg ul:ulg gu:ulg ud:uds cg:uds
  mm:mmq ne:nem nms:nem pr:pcy py:pcy in:inv ps:pls ap:apc od:ody to:tor tr:tor ju:jud on:ons le:lgn sc:scg
  mi:mrd mr:mrd ds:dst fd:5dn gp:gpt di:dis ts:tsp tsp:tsb pc:plc lw:lrw mt:mor cfx:con conf:con dar:dom
  po:por pt:por p2:p02 po2:p02 pk:ptk p3:ptk p3k:ptk p3:s99 ug:ugl pc1:hop ms2:mps ms3:mp2 plist:plst
  list:plst mb1:plst`;

const PAIRS = new Set(OTHER_CODES.trim().split(/\s+/));

/** Whether a set that Scryfall calls `code` is called `written` by another tool. Both are in lower case. */
export function isOtherCode(written: string, code: string): boolean {
  // Arena has one code for each year of Alchemy sets: Y22 is YMID, YNEO and YSNC.
  if (/^y\d\d$/.test(written)) return /^y[a-z]{3}$/.test(code);
  return PAIRS.has(`${written}:${code}`);
}
