import { createMtgClient } from "./mtgio/client.ts";

export type { MtgCard, MtgSet } from "../../core/search/mtgio/shapes.ts";
export { type ApiClient, type ApiError, type ApiOptions, type ApiPaths, createApiClient } from "./api/index.ts";
export {
  type CardFilter,
  createMtgClient,
  type MtgClient,
  type MtgClientOptions,
  type SetFilter,
} from "./mtgio/client.ts";
export { MtgApiError, type RequestOptions } from "./mtgio/request.ts";

/** Ready-made clients for api.magicthegathering.io. For a Deckwright server, use `createMtgClient({ baseUrl })`. */
export const { cards, sets, types, subtypes, supertypes, formats } = createMtgClient();
