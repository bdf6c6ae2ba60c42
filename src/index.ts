export type { Card, CatalogueOrigin, Color, Face, Legality, Printing } from "./cards/card.ts";
export type { Catalogue } from "./cards/catalogue.ts";
export { openCatalogue } from "./services/catalogue.ts";
