// The cycles of lands that Scryfall has an is: value for. Its card file does not mark them.
import { cardsNamed } from "../../cards/name-index.ts";
import { cardsAt, type Filter } from "../engine/filter.ts";

/** Each key lists a cycle's names. The cards are separated by commas. */
const CYCLES: Record<string, string> = {
  "bondland crowdland bbdland battlebondland": `
    Bountiful Promenade, Luxury Suite, Morphic Pool, Rejuvenating Springs, Sea of Clouds, Spectator Seating,
    Spire Garden, Training Center, Undergrowth Stadium, Vault of Champions`,
  "bounceland karoo": `
    Arid Archway, Azorius Chancery, Boros Garrison, Coral Atoll, Dimir Aqueduct, Dormant Volcano, Everglades,
    Golgari Rot Farm, Gruul Turf, Guildless Commons, Izzet Boilerworks, Jungle Basin, Karoo, Orzhov Basilica,
    Rakdos Carnarium, Selesnya Sanctuary, Simic Growth Chamber`,
  "canopyland canland": `
    Fiery Islet, Horizon Canopy, Nurturing Peatland, Silent Clearing, Sunbaked Canyon, Waterlogged Grove`,
  checkland: `
    Clifftop Retreat, Dragonskull Summit, Drowned Catacomb, Glacial Fortress, Hinterland Harbor, Isolated Chapel,
    Rootbound Crag, Sulfur Falls, Sunpetal Grove, Woodland Cemetery`,
  dual: `
    Badlands, Bayou, Plateau, Savannah, Scrubland, Taiga, Tropical Island, Tundra, Underground Sea,
    Volcanic Island`,
  fastland: `
    Blackcleave Cliffs, Blooming Marsh, Botanical Sanctum, Concealed Courtyard, Copperline Gorge,
    Darkslick Shores, Inspiring Vantage, Razorverge Thicket, Seachrome Coast, Spirebluff Canal`,
  fetchland: `
    Arid Mesa, Bloodstained Mire, Flooded Strand, Marsh Flats, Misty Rainforest, Polluted Delta, Scalding Tarn,
    Verdant Catacombs, Windswept Heath, Wooded Foothills`,
  filterland: `
    Cascade Bluffs, Cascading Cataracts, Crystal Quarry, Darkwater Catacombs, Desolate Mire, Ferrous Lake,
    Fetid Heath, Fire-Lit Thicket, Flooded Grove, Graven Cairns, Mossfire Valley, Mystic Gate, Overflowing Basin,
    Rugged Prairie, Shadowblood Ridge, Skycloud Expanse, Sungrass Prairie, Sunken Ruins, Sunscorched Divide,
    Twilight Mire, Viridescent Bog, Wooded Bastion`,
  gainland: `
    Akoum Refuge, Bloodfell Caves, Blossoming Sands, Dismal Backwater, Graypelt Refuge, Jungle Hollow,
    Jwar Isle Refuge, Kazandu Refuge, Rugged Highlands, Scoured Barrens, Sejiri Refuge, Swiftwater Cliffs,
    Thornwood Falls, Tranquil Cove, Wind-Scarred Crag`,
  painland: `
    Adarkar Wastes, Battlefield Forge, Brushland, Caves of Koilos, Karplusan Forest, Llanowar Wastes,
    Shivan Reef, Sulfurous Springs, Underground River, Yavimaya Coast`,
  scryland: `
    Temple of Abandon, Temple of Deceit, Temple of Enlightenment, Temple of Epiphany, Temple of Malady,
    Temple of Malice, Temple of Mystery, Temple of Plenty, Temple of Silence, Temple of Triumph`,
  "shadowland snarl": `
    Choked Estuary, Foreboding Ruins, Fortified Village, Frostboil Snarl, Furycalm Snarl, Game Trail,
    Necroblossom Snarl, Port Town, Shineshadow Snarl, Vineglimmer Snarl`,
  shockland: `
    Blood Crypt, Breeding Pool, Godless Shrine, Hallowed Fountain, Overgrown Tomb, Sacred Foundry, Steam Vents,
    Stomping Ground, Temple Garden, Watery Grave`,
  slowland: `
    Deathcap Glade, Deserted Beach, Dreamroot Cascade, Haunted Ridge, Overgrown Farmland, Rockfall Vale,
    Shattered Sanctum, Shipwreck Marsh, Stormcarved Coast, Sundown Pass`,
  storageland: `
    Bottomless Vault, Calciform Pools, Crucible of the Spirit Dragon, Dreadship Reef, Dwarven Hold,
    Fungal Reaches, Hollow Trees, Icatian Store, Mage-Ring Network, Molten Slagheap, Saltcrusted Steppe,
    Sand Silos`,
  surveilland: `
    Commercial District, Elegant Parlor, Hedge Maze, Lush Portico, Meticulous Archive, Raucous Theater,
    Shadowy Backstreet, Thundering Falls, Undercity Sewers, Underground Mortuary`,
  "tricycleland trikeland triome": `
    Indatha Triome, Jetmir's Garden, Ketria Triome, Raffine's Tower, Raugrin Triome, Savai Triome,
    Spara's Headquarters, Xander's Lounge, Zagoth Triome, Ziatora's Proving Ground`,
  triland: `
    Arcane Sanctum, Crumbling Necropolis, Frontier Bivouac, Jungle Shrine, Mystic Monastery, Nomad Outpost,
    Opulent Palace, Sandsteppe Citadel, Savage Lands, Seaside Citadel`,
};

export const LAND_CYCLES: Record<string, Filter> = Object.fromEntries(
  Object.entries(CYCLES).map(([names, cards]) => [
    names,
    cardsAt(({ tables }) => cards.split(",").flatMap((name) => cardsNamed(tables.names, name).slice(0, 1))),
  ]),
);
