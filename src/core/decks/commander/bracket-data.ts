// The limits and card lists of Commander's brackets. Wizards revises them, so they are kept apart from the rules.

/** What a bracket allows. A list alone cannot show bracket 1 or 5, which depend on what its builder intends. */
export interface BracketLimits {
  bracket: number;
  name: string;
  gameChangers: number;
  massLandDenial: number;
  /** Wizards forbids chaining extra turns and gives no number. Here three such cards count as a chain. */
  extraTurns: number;
  lateCombos: number;
  earlyCombos: number;
}

const ANY = Number.POSITIVE_INFINITY;

/** From the lowest bracket to the highest. The last must allow anything. */
export const BRACKETS: readonly BracketLimits[] = [
  { bracket: 2, name: "Core", gameChangers: 0, massLandDenial: 0, extraTurns: 2, lateCombos: 0, earlyCombos: 0 },
  { bracket: 3, name: "Upgraded", gameChangers: 3, massLandDenial: 0, extraTurns: 2, lateCombos: ANY, earlyCombos: 0 },
  {
    bracket: 4,
    name: "Optimized",
    gameChangers: ANY,
    massLandDenial: ANY,
    extraTurns: ANY,
    lateCombos: ANY,
    earlyCombos: ANY,
  },
];

/**
 * Commander Spellbook's letters for a combo's strength. A ruthless combo needs bracket 4, however many cards it has. A
 * combo of two cards needs bracket 3 if it has a decisive letter or result.
 */
export const COMBO_STRENGTH = {
  ruthless: ["R"],
  decisive: ["S", "P", "C"],
  decisiveResult: /^infinite|\b(win|wins|lose|loses) the game|^lock$/i,
};

/** Reads the names of front faces, each followed by a semicolon. */
function namesIn(text: string): ReadonlySet<string> {
  return new Set(text.split(";").flatMap((name) => name.trim() || []));
}

/** Wizards' list of 9 February 2026. A card that the catalogue marks as a Game Changer counts too. */
export const GAME_CHANGERS = namesIn(`
  Ad Nauseam; Ancient Tomb; Aura Shards; Biorhythm; Bolas's Citadel; Braids, Cabal Minion; Chrome Mox;
  Coalition Victory; Consecrated Sphinx; Crop Rotation; Cyclonic Rift; Demonic Tutor; Drannith Magistrate;
  Enlightened Tutor; Farewell; Field of the Dead; Fierce Guardianship; Force of Will; Gaea's Cradle; Gamble;
  Gifts Ungiven; Glacial Chasm; Grand Arbiter Augustin IV; Grim Monolith; Humility; Imperial Seal; Intuition;
  Jeska's Will; Lion's Eye Diamond; Mana Vault; Mishra's Workshop; Mox Diamond; Mystical Tutor;
  Narset, Parter of Veils; Natural Order; Necropotence; Notion Thief; Opposition Agent; Orcish Bowmasters;
  Panoptic Mirror; Rhystic Study; Seedborn Muse; Serra's Sanctum; Smothering Tithe; Survival of the Fittest;
  Teferi's Protection; Tergrid, God of Fright; Thassa's Oracle; The One Ring; The Tabernacle at Pendrell Vale;
  Underworld Breach; Vampiric Tutor; Worldly Tutor;
`);

/** There is no official list. This one and the next follow mwisnowski/mtg_python_deckbuilder (MIT), September 2025. */
export const MASS_LAND_DENIAL = namesIn(`
  Acid Rain; Apocalypse; Armageddon; Back to Basics; Bearer of the Heavens; Bend or Break; Blood Moon; Boil;
  Boiling Seas; Boom; Break the Ice; Burning of Xinye; Cataclysm; Catastrophe; Choke; Cleansing; Contamination;
  Conversion; Curse of Marit Lage; Death Cloud; Decree of Annihilation; Desolation Angel; Destructive Force;
  Devastating Dreams; Devastation; Dimensional Breach; Disciple of Caelus Nin; Epicenter; Fall of the Thran;
  Flashfires; Gilt-Leaf Archdruid; Glaciers; Global Ruin; Hall of Gemstone; Harbinger of the Seas;
  Hokori, Dust Drinker; Impending Disaster; Infernal Darkness; Jokulhaups; Keldon Firebombers; Land Equilibrium;
  Magus of the Balance; Magus of the Moon; Myojin of Infinite Rage; Naked Singularity; Natural Balance; Obliterate;
  Omen of Fire; Raiding Party; Ravages of War; Razia's Purification; Reality Twist; Realm Razer; Restore Balance;
  Rising Waters; Ritual of Subdual; Ruination; Soulscour; Stasis; Static Orb; Storm Cauldron; Sunder;
  Sway of the Stars; Tectonic Break; Thoughts of Ruin; Tsunami; Wildfire; Winter Moon; Winter Orb; Worldfire;
  Worldpurge; Worldslayer;
`);

/** A newer card counts too if its text gives its controller an extra turn. */
export const EXTRA_TURNS = namesIn(`
  Alchemist's Gambit; Alrund's Epiphany; Beacon of Tomorrows; Capture of Jingzhou; Chance for Glory; Expropriate;
  Final Fortune; Gonti's Aether Heart; Ichormoon Gauntlet; Karn's Temporal Sundering; Last Chance;
  Lighthouse Chronologist; Lost Isle Calling; Magistrate's Scepter; Magosi, the Waterveil; Medomai the Ageless;
  Mu Yanling; Nexus of Fate; Notorious Throng; Part the Waterveil; Plea for Power; Ral Zarek; Regenerations Restored;
  Rise of the Eldrazi; Sage of Hours; Savor the Moment; Search the City; Second Chance; Seedtime; Stitch in Time;
  Teferi, Master of Time; Teferi, Timebender; Temporal Extortion; Temporal Manipulation; Temporal Mastery;
  Temporal Trespass; Time Sieve; Time Stretch; Time Warp; Timesifter; Timestream Navigator; Ugin's Nexus;
  Ultimecia, Time Sorceress; Walk the Aeons; Wanderwine Prophets; Warrior's Oath; Wormfang Manta;
`);
