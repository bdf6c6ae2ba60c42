// Every type of the released package, with its fields and its functions' numbers of arguments.
// This file compiles for as long as none of them is taken away. A release adds to it, and nothing is ever removed.
import type * as root from "deckwright";
import type * as budget from "deckwright/budget";
import type * as client from "deckwright/client";
import type * as cube from "deckwright/cube";
import type * as deckform from "deckwright/deckform";
import type * as decks from "deckwright/decks";
import type * as draft from "deckwright/draft";
import type * as search from "deckwright/search";

type Keys<Type> = Type extends unknown ? keyof Type : never;
type Field<Type, Key> = Type extends unknown ? (Key extends keyof Type ? Type[Key] : never) : never;
type Item<Type> = Type extends readonly (infer Each)[] ? Each : never;
type Argument<Type, At extends number> = Type extends (...args: infer Args) => unknown ? Args[At] : never;
type Result<Type> = Type extends (...args: never) => infer Returned ? Returned : never;
type Arity<Type> = Type extends (...args: infer Args) => unknown ? Args["length"] : never;
type Has<Type, Key extends Keys<NonNullable<Type>>> = Key;
type Takes<Counts, Count extends Counts> = Count;

export type Root = [
  Has<
    root.Card,
    | "oracleId"
    | "name"
    | "layout"
    | "manaCost"
    | "manaValue"
    | "typeLine"
    | "colors"
    | "colorIdentity"
    | "keywords"
    | "producedMana"
    | "legalities"
    | "reserved"
    | "gameChanger"
    | "edhrecRank"
    | "pennyRank"
    | "related"
    | "faces"
  >,
  Has<root.CatalogueOrigin, "kind" | "installedAt" | "exportedAt">,
  root.Color,
  Has<
    root.Face,
    | "name"
    | "manaCost"
    | "typeLine"
    | "text"
    | "colors"
    | "colorIndicator"
    | "power"
    | "toughness"
    | "loyalty"
    | "defense"
  >,
  root.Legality,
  Has<
    root.Printing,
    | "id"
    | "set"
    | "setName"
    | "setType"
    | "number"
    | "rarity"
    | "releasedAt"
    | "lang"
    | "aliases"
    | "artist"
    | "illustrationId"
    | "flavorTexts"
    | "watermark"
    | "border"
    | "frame"
    | "frameEffects"
    | "securityStamp"
    | "promoTypes"
    | "games"
    | "finishes"
    | "digital"
    | "oversized"
    | "promo"
    | "reprint"
    | "variation"
    | "booster"
    | "fullArt"
    | "textless"
    | "storySpotlight"
    | "highresImage"
    | "reversible"
    | "extra"
    | "imageSides"
    | "imageVersion"
    | "multiverseIds"
    | "mtgoId"
    | "arenaId"
    | "usd"
    | "usdFoil"
    | "usdEtched"
    | "eur"
    | "eurFoil"
    | "tix"
  >,
  Has<root.Catalogue, "origin" | "cardCount" | "printingCount" | "find" | "suggest" | "printings">,
  Takes<Arity<typeof root.openCatalogue>, 0 | 1>,
  Takes<Arity<Field<root.Catalogue, "find">>, 1 | 2>,
  Takes<Arity<Field<root.Catalogue, "suggest">>, 1>,
  Takes<Arity<Field<root.Catalogue, "printings">>, 1>,
  Has<Item<Field<root.Card, "related">>, "component" | "name">,
  Has<Argument<Field<root.Catalogue, "find">, 1>, "set" | "number">,
];

export type Decks = [
  Has<decks.Diagnostic, "severity" | "line" | "message">,
  Has<decks.Reading<never>, "value" | "diagnostics">,
  Has<decks.DeckChange, "zone" | "name" | "before" | "after">,
  Has<
    decks.DeckStats,
    "cards" | "lands" | "unknown" | "types" | "curve" | "averageManaValue" | "colors" | "openingLands" | "price"
  >,
  Has<decks.DrawOdds, "turn" | "onThePlay" | "onTheDraw">,
  Has<decks.Deck, "entries" | "name" | "format" | "author" | "notes">,
  Has<
    decks.DeckEntry,
    | "name"
    | "written"
    | "card"
    | "printing"
    | "suggestion"
    | "zone"
    | "count"
    | "line"
    | "set"
    | "number"
    | "printingId"
    | "setName"
    | "finish"
    | "tags"
  >,
  decks.Zone,
  Has<decks.DeckCheck, "legal" | "format" | "problems" | "notes">,
  Has<decks.DeckProblem, "line" | "card" | "message">,
  Takes<Arity<typeof decks.diffDecks>, 2>,
  Takes<Arity<typeof decks.dealHand>, 2 | 3>,
  Takes<Arity<typeof decks.deckStats>, 2>,
  Takes<Arity<typeof decks.drawOdds>, 3>,
  Takes<Arity<typeof decks.zoneCounts>, 1>,
  Takes<Arity<typeof decks.checkDeck>, 3>,
  Takes<Arity<typeof decks.readDeck>, 2 | 3>,
  Takes<Arity<typeof decks.writeDeck>, 3>,
  Has<Field<decks.DeckStats, "price">, "cents" | "unpriced">,
  Has<Argument<typeof decks.diffDecks, 0>, "entries">,
  Has<Argument<typeof decks.zoneCounts, 0>, "entries">,
  Has<Argument<typeof decks.readDeck, 2>, "printings">,
  Has<Result<typeof decks.readDeck>, "value" | "diagnostics">,
  Has<Result<typeof decks.writeDeck>, "value" | "diagnostics">,
  Has<Item<Field<decks.DeckStats, "types">>, "type" | "count">,
  Has<Item<Field<decks.DeckStats, "colors">>, "color" | "pips" | "landSources" | "otherSources">,
  Has<Item<Field<Argument<typeof decks.diffDecks, 0>, "entries">>, "name" | "zone" | "count">,
  Has<
    Item<Field<Argument<typeof decks.zoneCounts, 0>, "entries">>,
    "zone" | "count" | "name" | "line" | "set" | "number" | "printingId" | "setName" | "finish" | "tags"
  >,
];

export type Budget = [
  Has<budget.SwapPlan, "swaps" | "savedCents" | "board" | "overCents">,
  Has<
    budget.ListVerdict,
    | "name"
    | "diagnostics"
    | "approved"
    | "rules"
    | "mainCents"
    | "sideboardCents"
    | "mainCount"
    | "sideboardCount"
    | "hash"
    | "legacyHash"
    | "problems"
    | "items"
    | "overruns"
    | "prices"
  >,
  Has<
    budget.BudgetRules,
    | "name"
    | "minCards"
    | "maxSideboard"
    | "maxCopies"
    | "mainCents"
    | "sideboardCents"
    | "free"
    | "banned"
    | "pool"
    | "maxPriceAgeHours"
  >,
  Has<
    budget.Item,
    "zone" | "board" | "count" | "name" | "line" | "manaCost" | "typeLine" | "unitCents" | "totalCents" | "printing"
  >,
  Has<budget.Overrun, "board" | "overCents" | "cuts">,
  Has<budget.Problem, "code" | "line" | "message" | "mend">,
  Has<
    budget.Verdict,
    | "approved"
    | "rules"
    | "mainCents"
    | "sideboardCents"
    | "mainCount"
    | "sideboardCount"
    | "hash"
    | "legacyHash"
    | "problems"
    | "items"
    | "overruns"
    | "prices"
  >,
  Takes<Arity<typeof budget.cheaperCards>, 2>,
  Takes<Arity<typeof budget.hashDeck>, 2>,
  Takes<Arity<typeof budget.legacyHash>, 1>,
  Takes<Arity<typeof budget.judge>, 3>,
  Takes<Arity<typeof budget.judgeList>, 3>,
  Has<
    typeof budget.PAPER_DREADFUL,
    | "name"
    | "minCards"
    | "maxSideboard"
    | "maxCopies"
    | "mainCents"
    | "sideboardCents"
    | "free"
    | "banned"
    | "pool"
    | "maxPriceAgeHours"
  >,
  Has<Field<budget.ListVerdict, "prices">, "sample" | "asOf" | "dated">,
  Has<Field<budget.Item, "printing">, "id" | "set" | "setName" | "number" | "finish">,
  Has<Field<budget.Problem, "mend">, "from" | "to">,
  Has<Item<Field<budget.SwapPlan, "swaps">>, "unitCents" | "alternatives" | "name" | "zone" | "count" | "line">,
  Has<Item<Field<budget.Overrun, "cuts">>, "count" | "name" | "savedCents">,
  Has<
    Item<Field<Item<Field<budget.SwapPlan, "swaps">>, "alternatives">>,
    "unitCents" | "savedCents" | "likeness" | "name" | "manaCost" | "typeLine" | "printing"
  >,
];

export type Search = [
  Has<
    search.Hit,
    | "printing"
    | "oracleId"
    | "name"
    | "layout"
    | "manaCost"
    | "manaValue"
    | "typeLine"
    | "colors"
    | "colorIdentity"
    | "keywords"
    | "producedMana"
    | "legalities"
    | "reserved"
    | "gameChanger"
    | "edhrecRank"
    | "pennyRank"
    | "related"
    | "faces"
  >,
  Has<search.QueryError, "name" | "column">,
  Has<search.SearchOptions, "limit" | "offset" | "today">,
  Has<search.SearchResult, "total" | "cards" | "warnings">,
  Takes<Arity<typeof search.autocomplete>, 2 | 3>,
  typeof search.QueryError,
  Takes<Arity<typeof search.search>, 2 | 3>,
  Has<Item<Field<search.SearchResult, "warnings">>, "column" | "message">,
];

export type Deckform = [
  Has<deckform.MtgParserDeck, "name" | "creator" | "format" | "cards" | "sideboard">,
  deckform.CardList,
  deckform.Deckform,
  deckform.OuterBlock,
  deckform.Primitive,
  Has<typeof deckform.default, "convert" | "export" | "total">,
  (typeof deckform)["module.exports"],
  Takes<Arity<Field<typeof deckform.default, "convert">>, 1>,
  Takes<Arity<Field<typeof deckform.default, "export">>, 1>,
  Takes<Arity<Field<typeof deckform.default, "total">>, 1>,
  Has<Item<Field<deckform.MtgParserDeck, "cards">>, "number" | "name">,
];

export type Cube = [
  cube.Seed,
  cube.Diagnostic,
  cube.Reading<never>,
  Has<
    cube.CubeReport,
    "valid" | "name" | "sheets" | "customCards" | "layouts" | "packSizes" | "supply" | "diagnostics"
  >,
  Has<cube.Collation, "type" | "groupSize" | "length" | "weights">,
  Has<cube.Copies, "card" | "copies">,
  Has<cube.Cube, "settings" | "cards" | "sheets" | "layouts" | "layoutSource" | "rounds">,
  Has<
    cube.CubeCard,
    | "id"
    | "source"
    | "set"
    | "number"
    | "rarity"
    | "colors"
    | "manaValue"
    | "rating"
    | "edhrecRank"
    | "foil"
    | "back"
    | "related"
    | "effects"
    | "name"
    | "manaCost"
    | "type"
    | "subtypes"
    | "text"
    | "power"
    | "toughness"
    | "loyalty"
    | "layout"
    | "images"
    | "printedNames"
  >,
  Has<
    cube.CubeFace,
    | "name"
    | "manaCost"
    | "type"
    | "subtypes"
    | "text"
    | "power"
    | "toughness"
    | "loyalty"
    | "layout"
    | "images"
    | "printedNames"
  >,
  Has<
    cube.CubeSettings,
    | "name"
    | "cardBack"
    | "cardTitleHeightFactor"
    | "showSlots"
    | "showSheets"
    | "cubeCobraID"
    | "boostersPerPlayer"
    | "withReplacement"
    | "refillWhenEmpty"
    | "duplicateProtection"
    | "colorBalance"
    | "layoutWithReplacement"
    | "boosterSettings"
  >,
  Has<cube.DraftEffect, "type" | "layouts" | "count" | "cards" | "duplicateProtection">,
  Has<cube.Layout, "slots" | "name" | "weight">,
  Has<cube.Sheet, "name" | "line" | "collation" | "entries">,
  Has<cube.Slot, "name" | "count" | "foil" | "sheets">,
  Has<cube.Weighted, "name" | "weight">,
  Has<cube.CardOdds, "name" | "perPack" | "exact">,
  Has<cube.Odds, "method" | "simulatedPacks" | "players" | "packs" | "cards">,
  cube.Pack,
  Has<cube.PackCard, "name" | "colors" | "slot" | "sheet" | "foil" | "card">,
  Has<
    cube.PackOptions,
    | "seed"
    | "dealt"
    | "count"
    | "players"
    | "layouts"
    | "withReplacement"
    | "duplicateProtection"
    | "colorBalance"
    | "packSize"
  >,
  Has<cube.ReadCubeOptions, "allowUnknown">,
  Has<cube.CubeStats, "copies" | "names" | "unknown" | "colors" | "curve" | "types" | "rarities">,
  Has<cube.Shortage, "sheet" | "has" | "least" | "most" | "short">,
  Has<cube.Supply, "players" | "packs" | "enough" | "maxPlayers" | "shortages">,
  Has<cube.Table, "players" | "packs" | "withReplacement" | "duplicateProtection" | "colorBalance" | "packSize">,
  Takes<Arity<typeof cube.checkCube>, 2 | 3>,
  Takes<Arity<typeof cube.cubeFromSet>, 2>,
  Takes<Arity<typeof cube.cubeOdds>, 1 | 2>,
  Takes<Arity<typeof cube.makePacks>, 2>,
  Takes<Arity<typeof cube.readCube>, 2 | 3>,
  Takes<Arity<typeof cube.cubeStats>, 1>,
  Takes<Arity<typeof cube.supplyOf>, 1 | 2>,
  Has<
    Field<cube.Cube, "settings">,
    | "name"
    | "cardBack"
    | "cardTitleHeightFactor"
    | "showSlots"
    | "showSheets"
    | "cubeCobraID"
    | "boostersPerPlayer"
    | "withReplacement"
    | "refillWhenEmpty"
    | "duplicateProtection"
    | "colorBalance"
    | "layoutWithReplacement"
    | "boosterSettings"
  >,
  Has<
    Argument<typeof cube.checkCube, 2>,
    "allowUnknown" | "players" | "packs" | "withReplacement" | "duplicateProtection" | "colorBalance" | "packSize"
  >,
  Has<
    Argument<typeof cube.cubeOdds, 1>,
    "players" | "packs" | "withReplacement" | "duplicateProtection" | "colorBalance" | "packSize" | "seed"
  >,
  Has<Result<typeof cube.readCube>, "value" | "diagnostics">,
  Has<
    Item<Field<cube.CubeCard, "related">>,
    | "name"
    | "manaCost"
    | "type"
    | "subtypes"
    | "text"
    | "power"
    | "toughness"
    | "loyalty"
    | "layout"
    | "images"
    | "printedNames"
  >,
  Has<Item<Field<cube.CubeSettings, "boosterSettings">>, "picks" | "burns">,
  Has<Item<Item<Field<cube.PackOptions, "dealt">>>, "sheet" | "card">,
];

export type Draft = [
  Takes<Arity<draft.Bot>, 1>,
  Has<draft.Build, "main" | "lands">,
  Has<draft.Action, "type" | "seat" | "prompt" | "picks" | "burns" | "use" | "option">,
  Has<draft.Copy, "id" | "card" | "dealt" | "marks">,
  Has<
    draft.Deal,
    | "mode"
    | "seed"
    | "boosters"
    | "seats"
    | "packs"
    | "boosterSettings"
    | "withReplacement"
    | "duplicateProtection"
    | "colorBalance"
    | "packSize"
  >,
  Has<draft.Draft, "cube" | "deal" | "seats" | "cardCount" | "news" | "log" | "play">,
  Has<
    draft.DraftOptions,
    | "mode"
    | "seats"
    | "packs"
    | "boosterSettings"
    | "withReplacement"
    | "duplicateProtection"
    | "colorBalance"
    | "packSize"
  >,
  Has<draft.IllegalAction, "name">,
  Has<draft.LogEntry, "type" | "seat" | "prompt" | "picks" | "burns" | "use" | "luck" | "option">,
  Has<draft.Prompt, "type" | "id" | "pack" | "picks" | "burns" | "blind" | "offers" | "question" | "cards" | "options">,
  Has<draft.View, "isOver" | "seats" | "news" | "seat" | "pool" | "prompts">,
  Takes<Arity<typeof draft.notesOn>, 1>,
  Takes<Arity<typeof draft.newBot>, 0>,
  Takes<Arity<typeof draft.buildDeck>, 1 | 2>,
  typeof draft.IllegalAction,
  Takes<Arity<typeof draft.apply>, 2>,
  Takes<Arity<typeof draft.isOver>, 1>,
  Takes<Arity<typeof draft.replay>, 3>,
  Takes<Arity<typeof draft.startDraft>, 2>,
  Takes<Arity<typeof draft.simulate>, 2 | 3>,
  Takes<Arity<typeof draft.view>, 2>,
  Has<Argument<draft.Bot, 0>, "seat" | "pool" | "prompts">,
  Has<Field<draft.Copy, "dealt">, "foil" | "sheet" | "card" | "slot">,
  Has<Field<draft.Copy, "marks">, "facing" | "notes" | "removed">,
  Takes<Arity<Argument<typeof draft.buildDeck, 1>>, 1>,
  Has<Argument<typeof draft.apply, 0>, "cube" | "deal" | "seats" | "cardCount" | "news" | "log" | "play">,
  Has<
    Argument<typeof draft.startDraft, 1>,
    | "mode"
    | "seats"
    | "packs"
    | "boosterSettings"
    | "withReplacement"
    | "duplicateProtection"
    | "colorBalance"
    | "packSize"
    | "seed"
  >,
  Has<
    Argument<typeof draft.simulate, 1>,
    | "mode"
    | "seats"
    | "packs"
    | "boosterSettings"
    | "withReplacement"
    | "duplicateProtection"
    | "colorBalance"
    | "packSize"
    | "seed"
  >,
  Has<Item<Field<draft.Action, "use">>, "card" | "effect">,
  Has<Item<Field<draft.Draft, "seats">>, "pool" | "turns">,
  Has<Item<Field<draft.Draft, "news">>, "seat" | "verb" | "card" | "notes" | "isPrivate">,
  Has<
    Item<Field<draft.Prompt, "offers">>,
    "label" | "from" | "extraPicks" | "takesPack" | "needsCreature" | "removesPicks" | "card" | "effect"
  >,
  Has<Item<Field<draft.Prompt, "options">>, "label" | "text" | "seat">,
  Has<Item<Field<draft.View, "seats">>, "isAsked" | "faceUp" | "round" | "turn" | "passing" | "holding">,
  Has<Result<Argument<typeof draft.buildDeck, 1>>, "rating" | "kind" | "colors" | "suits" | "cost">,
  Has<Item<Field<Item<Field<draft.Draft, "seats">>, "turns">>, "round" | "turn" | "pack" | "picked" | "burned">,
];

export type Client = [
  Has<
    client.MtgCard,
    | "id"
    | "name"
    | "names"
    | "layout"
    | "manaCost"
    | "cmc"
    | "colors"
    | "colorIdentity"
    | "type"
    | "supertypes"
    | "types"
    | "subtypes"
    | "rarity"
    | "set"
    | "setName"
    | "text"
    | "flavor"
    | "artist"
    | "number"
    | "power"
    | "toughness"
    | "loyalty"
    | "multiverseid"
    | "imageUrl"
    | "variations"
    | "watermark"
    | "border"
    | "timeshifted"
    | "hand"
    | "life"
    | "reserved"
    | "releaseDate"
    | "starter"
    | "source"
    | "printings"
    | "originalText"
    | "originalType"
    | "rulings"
    | "legalities"
    | "foreignNames"
  >,
  Has<
    client.MtgSet,
    | "code"
    | "name"
    | "type"
    | "releaseDate"
    | "onlineOnly"
    | "block"
    | "booster"
    | "border"
    | "gathererCode"
    | "oldCode"
    | "magicCardsInfoCode"
    | "mkm_id"
    | "mkm_name"
  >,
  client.ApiClient,
  client.ApiError,
  Has<client.ApiOptions, "url" | "key" | "fetch">,
  client.ApiPaths,
  Has<client.CardFilter, "all" | "page" | "stream" | "legality" | "contains" | "orderBy" | "random" | "pageSize">,
  Has<client.MtgClient, "cards" | "sets">,
  Has<client.MtgClientOptions, "baseUrl" | "retries" | "maxWaitMs" | "fetch">,
  Has<client.SetFilter, "all" | "page" | "stream" | "pageSize">,
  Has<client.MtgApiError, "name" | "status" | "url">,
  Has<client.RequestOptions, "signal">,
  Takes<Arity<typeof client.createApiClient>, 0 | 1>,
  Takes<Arity<typeof client.createMtgClient>, 0 | 1>,
  typeof client.MtgApiError,
  Has<typeof client.cards, "find" | "all" | "filter">,
  Has<typeof client.sets, "find" | "all" | "filter" | "booster">,
  Has<typeof client.types, "all">,
  typeof client.subtypes,
  typeof client.supertypes,
  typeof client.formats,
  Takes<Arity<Field<client.ApiOptions, "fetch">>, 1>,
  Takes<Arity<Field<client.CardFilter, "all">>, 0 | 1>,
  Takes<Arity<Field<client.CardFilter, "page">>, 1 | 2>,
  Takes<Arity<Field<client.CardFilter, "stream">>, 0 | 1>,
  Takes<Arity<Field<client.MtgClientOptions, "fetch">>, 2>,
  Takes<Arity<Field<client.SetFilter, "all">>, 0 | 1>,
  Takes<Arity<Field<client.SetFilter, "page">>, 1 | 2>,
  Takes<Arity<Field<client.SetFilter, "stream">>, 0 | 1>,
  Takes<Arity<Field<typeof client.cards, "find">>, 1 | 2>,
  Takes<Arity<Field<typeof client.cards, "all">>, 0 | 1>,
  Takes<Arity<Field<typeof client.cards, "filter">>, 0>,
  Takes<Arity<Field<typeof client.sets, "find">>, 1 | 2>,
  Takes<Arity<Field<typeof client.sets, "all">>, 0 | 1>,
  Takes<Arity<Field<typeof client.sets, "filter">>, 0>,
  Takes<Arity<Field<typeof client.sets, "booster">>, 1 | 2>,
  Takes<Arity<Field<typeof client.types, "all">>, 0 | 1>,
  Has<Item<Field<client.MtgCard, "rulings">>, "date" | "text">,
  Has<Item<Field<client.MtgCard, "legalities">>, "format" | "legality">,
  Has<
    Item<Field<client.MtgCard, "foreignNames">>,
    "name" | "language" | "text" | "type" | "flavor" | "imageUrl" | "multiverseid"
  >,
  Has<
    Result<Field<client.CardFilter, "legality">>,
    "all" | "page" | "stream" | "legality" | "contains" | "orderBy" | "random" | "pageSize"
  >,
  Has<Result<Field<client.SetFilter, "pageSize">>, "all" | "page" | "stream" | "pageSize">,
];
