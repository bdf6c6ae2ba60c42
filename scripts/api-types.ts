// Generates src/adapters/client/api/paths.ts from the OpenAPI document. test/api/openapi.test.ts checks that it is current.
import {
  type ApiDocument,
  type Operation,
  type Payload,
  parametersIn,
  type Schema,
  schemaOf,
  typeText,
} from "../src/apps/server/reference/document.ts";

export function apiTypes({ paths, components }: ApiDocument): string {
  const routes = mapValues(paths, (methods) => objectOf(mapValues(methods, operationSchema)));
  return [
    '// biome-ignore-all format: made from the route schemas by "npm run api-types"',
    ...Object.entries({ ...components.schemas, Paths: objectOf(routes) }).map(
      ([name, schema]) => `export type ${name} = ${typeText(schema)};`,
    ),
  ]
    .join("\n\n")
    .concat("\n");
}

function operationSchema(operation: Operation): Schema {
  const { summary, requestBody, responses } = operation;
  const parameters: Record<string, Schema> = {};
  for (const place of ["path", "query", "header"]) {
    const schema = parametersIn(place, operation);
    if (schema) parameters[place] = schema;
  }
  const needed = Object.keys(parameters).filter((place) => parameters[place]?.required?.length);
  const parts = {
    ...(operation.parameters && { parameters: objectOf(parameters, needed) }),
    ...(requestBody && { requestBody: payloadSchema(requestBody) }),
    responses: objectOf(mapValues(responses, payloadSchema)),
  };
  const required = Object.keys(parts).filter((part) => part !== "requestBody" || requestBody?.required);
  return { ...objectOf(parts, required), description: summary };
}

function payloadSchema(payload: Payload): Schema {
  return objectOf({ content: objectOf({ "application/json": schemaOf(payload) }) });
}

function objectOf(properties: Record<string, Schema>, required = Object.keys(properties)): Schema {
  return { type: "object", properties, required };
}

function mapValues<Value>(record: Record<string, Value>, map: (value: Value) => Schema): Record<string, Schema> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}
