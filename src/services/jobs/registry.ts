// The functions that may run on a worker thread. Each takes plain data and at most one catalogue, and returns plain data.
export { cheaperCards } from "../../core/budget/cheaper.ts";
export { judgeList } from "../../core/budget/judge-list.ts";
export { pricesNow } from "../../core/budget/since.ts";
export { boostersOnOffer } from "../../core/cube/boosters/find.ts";
export { findCard, findCards, vocabulary } from "../../core/search/mtgio/find.ts";
export { suggestName } from "../../core/search/suggest.ts";
export { nextRound } from "../../core/tournament/progress.ts";
export { hashList } from "../budget/hashes.ts";
export { refuseInvalidRules } from "../budget/rules.ts";
export { verdictJson } from "../budget/verdicts.ts";
export { listOfSets, openBooster } from "../catalogue/booster.ts";
export { searchCards } from "../catalogue/cards.ts";
export { collectionFileJson, findRows } from "../collections/browse.ts";
export { changeRows, dropBinder, importRows } from "../collections/changes.ts";
export { cheaperPreferringOwned } from "../collections/cheaper.ts";
export { copiesHeld, missingFromRows, missingJson, needsOfList } from "../collections/missing.ts";
export { indexRows } from "../collections/row-index.ts";
export {
  changedList,
  compareLists,
  cubeFile,
  figuresFile,
  figuresJson,
  filterList,
  prepareChanges,
  prepareList,
} from "../cubes/jobs.ts";
export { checkList, contentsJson, oddsJson, packsJson, readList, statsOfList } from "../cubes/reports.ts";
export { readCards, suggestNames } from "../decks/cards.ts";
export { checkListLegality, listReportJson } from "../decks/list-report.ts";
export { fileOf, legalityOf, statsOf } from "../decks/reports.ts";
export { lookUpCards } from "../decks/workbench.ts";
export { dealJson, draftedCards, draftedFile, freezeForTable } from "../drafts/jobs.ts";
export { readLinkReply } from "../links/links.ts";
export { checkStamp, compareList } from "../stamps/check.ts";
export { judgeSubmission } from "../stamps/stamps.ts";
