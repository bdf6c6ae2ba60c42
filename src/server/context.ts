// A route names itself for the OpenAPI document in its schema, says who may call it in `config`, and throws a
// `Refusal` (or `invalid(issues)`) to answer with an error:
//
//   api.get("/decks", { schema: { summary, tags: ["Decks"], querystring, response }, config: { scope } }, handler);
import type {} from "@fastify/swagger";
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import type { BudgetRules } from "../budget/rules.ts";
import type { CatalogueKeeper } from "../services/catalogue-keeper.ts";
import type { Scope } from "../services/scopes.ts";
import type { Settings } from "../services/settings.ts";

declare module "fastify" {
  /** Who may call a route under /api/v1. One that declares nothing is public. */
  interface FastifyContextConfig {
    /** The caller must be signed in, or have a key with this scope. */
    scope?: Scope;
    /** With `scope`: a caller with no key is let in too, to see what is shared. */
    orAnonymous?: true;
  }
}

/** What the routes share. */
export interface ServerContext {
  settings: Settings;
  keeper: CatalogueKeeper;
  /** The group's budget rules. */
  rules: BudgetRules;
}

/** A Fastify instance whose routes take their types from zod schemas. */
export type Routes = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;
