export type { Card, CatalogueOrigin, Color, Face, Legality, Printing } from "./core/cards/card.ts";
export type { Catalogue } from "./core/cards/catalogue.ts";
export { openCatalogue } from "./services/catalogue/catalogue.ts";
