export { autocomplete } from "./autocomplete.ts";
export type { Hit } from "./hits.ts";
export { QueryError } from "./query-error.ts";
export { type SearchOptions, type SearchResult, search } from "./search.ts";
export { suggestName } from "./suggest.ts";
