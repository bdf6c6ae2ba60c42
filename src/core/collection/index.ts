export { COLLECTION_LIMITS, type Collection, type CollectionRow, type Condition, isOwned } from "./collection.ts";
export { type CollectionDiff, diffCollections, type ImportOptions, importInto, type RowChange } from "./compare.ts";
export {
  findMissing,
  type MissingOptions,
  type MissingReport,
  type Need,
  type NeededCard,
  needsOfCube,
  needsOfDeck,
} from "./missing.ts";
export { ownedCards } from "./owned.ts";
export { readCollection, readCollectionFile } from "./read.ts";
export { type ShopId, type ShoppingList, shoppingList } from "./shops.ts";
export { type CollectionSummary, summarise, type Totals } from "./value.ts";
export { type CollectionFormatId, writeCollection } from "./write.ts";
