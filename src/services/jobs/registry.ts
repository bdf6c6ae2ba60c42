// What a server does off its event loop. Each takes plain data and at most one catalogue, and returns plain data.
export { cheaperCards, cheaperForList } from "../../budget/cheaper.ts";
export { judgeList } from "../../budget/judge-list.ts";
export { pricesNow } from "../../budget/since.ts";
export { findCard, findCards, vocabulary } from "../../search/mtgio/find.ts";
export { openBooster } from "../booster.ts";
export { searchCards } from "../cards.ts";
export { listColumns } from "../cubes/cubes.ts";
export { checkList, oddsJson, packsJson, readList, statsOfList } from "../cubes/reports.ts";
export { readCards, suggestNames } from "../decks/cards.ts";
export { fileOf, legalityOf, statsOf } from "../decks/reports.ts";
export { findAllWanted, listReportJson } from "../decks/workbench.ts";
export { dealJson, draftedCards, draftedFile, freezeForTable } from "../drafts/jobs.ts";
export { hashList } from "../hashes.ts";
export { readLinkReply } from "../links.ts";
export { refuseUnsoundRules } from "../rules.ts";
export { checkStamp, compareList } from "../stamps/check.ts";
export { examine } from "../stamps/stamps.ts";
export { verdictJson } from "../verdicts.ts";
