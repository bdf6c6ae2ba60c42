// Types for the parts of OpenAPI that this API uses, and functions that print its schemas as TypeScript types.

export interface Schema {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  description?: string;
  default?: unknown;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  maxItems?: number;
}

export interface Payload {
  description?: string;
  required?: boolean;
  content?: { "application/json"?: { schema: Schema } };
}

export interface Operation {
  summary?: string;
  description?: string;
  tags?: string[];
  security: Record<string, unknown>[];
  "x-scope"?: string;
  parameters?: { in: string; name: string; required?: boolean; description?: string; schema: Schema }[];
  requestBody?: Payload;
  responses: Record<string, Payload>;
}

export interface ApiDocument {
  info: { title: string; version: string; description: string };
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

const LINE = 80;

export function schemaOf(payload: Payload): Schema {
  return payload.content?.["application/json"]?.schema ?? {};
}

/** An operation's parameters in one place ("path", "query" or "header"), as the schema of an object. */
export function parametersIn(place: string, { parameters = [] }: Operation): Schema | undefined {
  const here = parameters.filter((parameter) => parameter.in === place);
  if (here.length === 0) return undefined;
  return {
    type: "object",
    properties: Object.fromEntries(here.map(({ name, schema, description }) => [name, { description, ...schema }])),
    required: here.filter(({ required }) => required).map(({ name }) => name),
  };
}

export function typeText(schema: Schema): string {
  return alternatives(schema).join(" | ");
}

function alternatives(schema: Schema): string[] {
  const { $ref, type, items = {}, anyOf = schema.oneOf, allOf } = schema;
  if ($ref) return [$ref.slice($ref.lastIndexOf("/") + 1)];
  if ("const" in schema) return [JSON.stringify(schema.const)];
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value));
  if (anyOf) return anyOf.flatMap(alternatives);
  if (allOf) return [allOf.map(grouped).join(" & ")];
  if (Array.isArray(type)) return type.flatMap((type) => alternatives({ ...schema, type }));
  if (type === "array") return [`${grouped(items)}[]`];
  if (type === "object") return [objectText(schema)];
  return [type === "integer" ? "number" : (type ?? "unknown")];
}

function grouped(schema: Schema): string {
  return alternatives(schema).length > 1 ? `(${typeText(schema)})` : typeText(schema);
}

function objectText({ properties, required = [], additionalProperties: values }: Schema): string {
  if (!properties) return `Record<string, ${typeText(typeof values === "object" ? values : {})}>`;
  const fields = Object.entries(properties).map(([name, field]) => {
    const key = /^\w+$/.test(name) ? name : JSON.stringify(name);
    const note = noteOn(field);
    return `${note && `/** ${note} */\n`}${key}${required.includes(name) ? "" : "?"}: ${typeText(field)}`;
  });
  const inline = `{ ${fields.join("; ")} }`;
  if (inline.length <= LINE && !inline.includes("\n")) return inline;
  return `{\n${fields.map((field) => `${field.replace(/^/gm, "  ")};\n`).join("")}}`;
}

function noteOn(field: Schema): string {
  const { minimum, maximum, maxLength, maxItems } = field.anyOf?.[0] ?? field;
  const notes = [
    field.description,
    minimum !== undefined && maximum !== undefined && `From ${minimum} to ${maximum}.`,
    maxLength !== undefined && `At most ${maxLength} characters.`,
    maxItems !== undefined && `At most ${maxItems} items.`,
    field.default !== undefined && `Default: ${JSON.stringify(field.default)}.`,
  ];
  return notes.filter(Boolean).join(" ").replaceAll("*/", "* /");
}
