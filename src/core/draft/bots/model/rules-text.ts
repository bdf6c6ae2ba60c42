// Reads rules text into abilities: when each applies, what it does, and its words.
import type { CubeFace } from "../../../cube/cube.ts";

export interface Ability {
  timing: string;
  effects: string[];
  words: string[];
}

/** No official card has more text than this. The rest of a longer one is ignored. */
const MAX_TEXT = 1_200;
const NUMBERS: Record<string, string> = { two: "2", three: "3", four: "4", five: "5", six: "6", seven: "7" };

/** The first that matches is an ability's timing. */
const TIMINGS = Object.entries({
  loyalty: /^[+−-]?[\dx]+:/,
  chapter: /^[iv, ]+ —/,
  mode: /^(•|\+ \{)/,
  sacrificed: /^[^:."]*(sacrifice|discard|exile) ~[^:."]*:/,
  costly: /^[^:."]*\{[3-9]\}[^:."]*:/,
  activated: /^[^:."]*:/,
  enters: /when(ever)? (~ enters|you cast ~)/,
  attacks: /whenever (~|you) (attacks?|deals combat)/,
  dies: /when ~ (dies|leaves|is put)/,
  turn: /at the beginning of (your|each|combat)/,
  repeated: /whenever/,
});

/** What an ability may do. These let the model carry what it learned of one card over to others that are worded otherwise. */
const EFFECTS = Object.entries({
  kill: /(destroy|exile) (up to \w+ |another )?(other )?target [^.]{0,30}(creature|nonland permanent|permanent)(?! card| you control)/,
  killAny:
    /(destroy|exile) (up to \w+ )?target (creature|nonland permanent|permanent)( or \w+)?( an opponent controls)?(\.| until)/,
  killSome: /(destroy|exile) target ((attacking|blocking|tapped)|[^.]{0,30} with )/,
  killObject: /(destroy|exile) (up to \w+ )?target (artifact|enchantment)/,
  killLand: /destroy target (nonbasic )?land/,
  sweep:
    /(destroy|exile) (all|each) [^.]{0,20}(creature|permanent)|damage to each (other )?creature|(all|other) creatures get -/,
  ping: /deals 1 damage to (any|(up to \w+ )?target (\w+ ){0,3}creature)/,
  shock: /deals 2 damage to (any|(up to \w+ )?target (\w+ ){0,3}creature)/,
  burn: /deals ([3-9x]|\d\d) damage to (any|(up to \w+ )?target (\w+ ){0,3}creature)/,
  scalingBurn:
    /deals damage (equal to [^.]{0,60}to (any|target creature)|to (any target|target creature) equal)|damage divided/,
  anyTarget: /any (other )?target/,
  shrink: /target creature[^.]{0,25} gets -[\dx]+\/-[1-9x]|-1\/-1 counters? on (up to \w+ )?target/,
  fight: /\bfights?\b/,
  bite: /damage equal to (its|their|that creature's) power to/,
  pacify: /enchanted \w+ (can't (attack|block)|doesn't untap|loses all)/,
  edict: /(opponent|player) sacrifices/,
  steal: /gain control of (?![^.]*until end of turn)|you control enchanted/,
  threaten: /gain control of [^.]*until end of turn/,
  bounce: /return (up to \w+ )?(other )?target (?![^.]{0,30}you control)[^.]{0,50}owners?'s? hand/,
  tuck: /(top|bottom) of (its owner's|their) library/,
  tap: /\btap (up to \w+ |another )?target|stun counter/,
  counterAny: /counter target spell/,
  counterSome: /counter target (?!spell)/,
  discard: /(opponent|player) discards|reveals their hand/,
  draw: /draws? a card(?![^.]{0,8}discard)/,
  drawMany: /draws? (\d|x|that many) cards|draw cards equal/,
  loot: /draw [^.]{0,12}then discard|discard a card[^.]{0,4}[.:] (if you do, )?draw|connive/,
  dig: /(look at|reveal) the top [^.]*\. [^.]*(your hand|battlefield)/,
  impulse: /you may (play|cast) (that card|those cards|it|them)/,
  select: /\b(scry|surveil|explores?)\b/,
  tutor: /search your library for (?![^.]{0,25}(land|forest|plains|island|swamp|mountain))/,
  findLand:
    /search your library for [^.]{0,25}(land|forest|plains|island|swamp|mountain)|(land|plains|island|swamp|mountain|forest)cycling/,
  mana: /\badd (\{|\w+ mana)/,
  muchMana: /\badd (\{\w\}\{|[2-9] mana)/,
  anyColor: /mana of any/,
  token: /creates? [^.]{0,60}creature token|\b(amass|manifest|incubate|cloak|living weapon|fabricate|offspring)/,
  tokens: /creates? ([2-9x]|that many|a number of) [^.]{0,60}creature tokens/,
  bigToken: /creates? [^.]{0,15}[3-9x]\/[3-9x]/,
  flyingToken: /tokens? with flying/,
  trinket: /\b(treasure|clue|food|blood|map|investigate)\b/,
  copy: /copy of|copy (target|that)/,
  grow: /\+1\/\+1 counters? on ~/,
  strengthen: /\+1\/\+1 counters? on (?!~)|\b(support|bolster|backup)\b/,
  anthem: /creatures you control get \+[^.]{0,8}(\.| and have)|counter on each (other )?creature you control/,
  lord: /other \w+( creatures)? you control get \+/,
  overrun: /creatures( you control)? get \+[^.]*until end of turn/,
  trick: /target creature[^.]{0,15} (gets \+|gains)[^.]*until end of turn/,
  pump: /~ gets \+/,
  attached: /(equipped|enchanted) creature (gets \+|has)/,
  reanimate: /graveyard (to|onto) the battlefield/,
  regrow: /graveyard to your hand/,
  recur:
    /(return|cast) ~ from your graveyard|\b(flashback|escape|unearth|embalm|eternalize|disturb|undying|persist|rebound|harmonize)\b/,
  flexible:
    /\b(kicker|cycling|channel|evoke|bestow|morph|megamorph|disguise|dash|blitz|warp|overload|awaken|choose one|choose 2)\b/,
  cheaper: /costs? [^.]{0,8} less|\b(convoke|delve|affinity|improvise|emerge)\b/,
  free: /without paying|rather than pay/,
  lifeGain: /you gain [^.]{0,8}life/,
  drain: /(opponent|player) loses [^.]{0,8}life|damage to (each opponent|target (player|opponent))/,
  lifeCost: /you lose [^.]{0,8}life|pay \w+ life|damage to you/,
  extraCost: /as an additional cost|sacrifice ~ unless|\b(echo|cumulative upkeep)\b/,
  sacrifice: /sacrifice (a|an|another) /,
  mill: /\bmills?\b/,
  graveHate: /exile [^.]{0,40}from (a|target player's|an opponent's) graveyard/,
  prevent: /prevent (all|the next)/,
  blink: /exile [^.]{0,60}return (it|that card|them)/,
  extraTurn: /extra turn/,
  flying: /^([\w ]+, )*flying/,
  evasion: /can't be blocked|\b(menace|shadow|fear|intimidate|skulk)\b/,
  combat: /^([\w ]+, )*(first strike|double strike|deathtouch|lifelink)/,
  haste: /^([\w ]+, )*haste/,
  protected: /^([\w ]+, )*(hexproof|ward|indestructible|protection|shroud)|regenerate ~/,
  defender: /^([\w ]+, )*defender|~ can't (attack|block)/,
  tapped: /~ enters tapped(?! unless)/,
  conditional: /\b(if|as long as|only|unless)\b(?! you do)/,
  scaling: /for each|equal to the number/,
  symmetric: /each player/,
  spells: /instant (or|and) sorcery|noncreature spell|prowess/,
  artifacts: /artifacts? you control/,
});

export function abilitiesOf({ name, text }: Pick<CubeFace, "name" | "text">): Ability[] {
  return plainText(name, text)
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && line !== "//")
    .map((line) => ({
      timing: TIMINGS.find(([, pattern]) => pattern.test(line))?.[0] ?? "static",
      effects: EFFECTS.filter(([, pattern]) => pattern.test(line)).map(([effect]) => effect),
      words: line.replace(/\{[wubrg/]+\}/g, "{m}").match(/[\w~'+/−-]+|\{[^}]*\}|[.:]/g) ?? [],
    }));
}

/** Drops reminder text, writes numbers as digits, and calls the card itself "~". */
function plainText(name: string, text: string): string {
  const names = name.split(" // ").flatMap((face) => [face, face.split(",", 1)[0] as string]);
  return names
    .reduce((plain, each) => (each.length > 2 ? plain.replaceAll(each, "~") : plain), text.slice(0, MAX_TEXT))
    .toLowerCase()
    .replace(/\([^()]*\)/g, "")
    .replace(/\bthis (creature|spell|card|artifact|enchantment|land|permanent|aura|equipment|vehicle|saga)\b/g, "~")
    .replaceAll("enters the battlefield", "enters")
    .replace(/\b(two|three|four|five|six|seven)\b/g, (word) => NUMBERS[word] as string);
}
