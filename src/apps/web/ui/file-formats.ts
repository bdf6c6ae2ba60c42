export const FILE_FORMATS = {
  text: "Plain text",
  arena: "MTG Arena",
  mtgo: "Magic Online",
  cockatrice: "Cockatrice",
  forge: "Forge",
  xmage: "XMage",
  mwdeck: "Magic Workstation",
  octgn: "OCTGN",
  csv: "Spreadsheet (CSV)",
  json: "MTGJSON",
  deckform: "deckform",
};
