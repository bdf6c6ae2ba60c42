export const FILE_FORMATS = {
  text: "Plain text",
  arena: "MTG Arena",
  mtgo: "Magic Online (.dek)",
  "mtgo-text": "Magic Online (text)",
  cockatrice: "Cockatrice",
  forge: "Forge",
  xmage: "XMage",
  mwdeck: "Magic Workstation",
  octgn: "OCTGN",
  csv: "Spreadsheet (CSV)",
  json: "MTGJSON",
  deckform: "deckform",
};
