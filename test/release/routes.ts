/** The routes and their fields, from the OpenAPI document that the server gives out. */
import type { Server } from './product.ts';

type Schema = Record<string, any>;

export async function routeFacts(server: Server): Promise<string[]> {
  const { servers, paths, components } = await server.call('GET /openapi.json');
  const fields = (subject: string, schema: Schema, side: Side) =>
    fieldFacts(subject, schema, side, components.schemas);
  const facts = [
    ...fields('field of a problem', components.schemas.Problem, 'answer'),
    ...fields('field of an update', components.schemas.Update, 'answer'),
  ];
  for (const [path, operations] of Object.entries<Schema>(paths)) {
    for (const [method, operation] of Object.entries<Schema>(operations)) {
      const { operationId: name, parameters, requestBody, responses } = operation;
      const route = `route ${name}`;
      facts.push(`${route}: ${method.toUpperCase()} ${servers[0].url}${path}`);
      facts.push(`${route}: for ${operation['x-access']}`);
      if (requestBody?.required) facts.push(`${route} requires a body`);
      for (const parameter of parameters) {
        const place = `${parameter.in} ${parameter.name}`;
        if (parameter.required) facts.push(`${route} requires ${place}`);
        facts.push(...fields(`field of ${name} ${place}`, parameter.schema, 'request'));
      }
      for (const [type, { schema }] of Object.entries<Schema>(requestBody?.content ?? {})) {
        facts.push(`${route}: takes ${type}`);
        if (schema) facts.push(...fields(`field of ${name} body`, schema, 'request'));
      }
      for (const [status, { content = {} }] of Object.entries<Schema>(responses)) {
        facts.push([`${route}: answers ${status}`, ...Object.keys(content)].join(' '));
        const schema = content['application/json']?.schema;
        if (schema) facts.push(...fields(`field of ${name} answer`, schema, 'answer'));
      }
    }
  }
  return facts;
}

/** A request may come to accept more types. An answer may not come to hold more, or to lack a field. */
type Side = 'request' | 'answer';

function fieldFacts(subject: string, schema: Schema, side: Side, named: Schema): string[] {
  const resolved = (it: Schema): Schema => (it.$ref ? named[it.$ref.split('/').at(-1)] : it);
  const variantsOf = (it: Schema): Schema[] =>
    (resolved(it).anyOf ?? resolved(it).oneOf)?.flatMap(variantsOf) ?? [resolved(it)];
  const inner = (path: string, it: Schema) => fieldFacts(path, it, side, named);

  const variants = variantsOf(schema);
  const types = [...new Set(variants.flatMap(({ type }) => type ?? 'any'))].sort();
  const facts = (side === 'answer' ? [types.join(' or ')] : types).map((it) => `${subject}: ${it}`);
  if ('default' in schema) facts.push(`${subject}: by default ${JSON.stringify(schema.default)}`);
  const isUnion = variants.filter(({ properties }) => properties).length > 1;
  for (const variant of variants) {
    const { properties = {}, required = [], items, additionalProperties: values } = variant;
    for (const value of valuesOf(variant))
      facts.push(`${subject}: may be ${JSON.stringify(value)}`);
    if (items) facts.push(...inner(`${subject}[]`, items));
    if (values?.type || values?.$ref) facts.push(...inner(`${subject}.*`, values));
    // Each object of a union goes by the values of its first field, which tell it from the others.
    const tags = isUnion ? valuesOf(Object.values<Schema>(properties)[0]) : [null];
    for (const owner of tags.map((tag) => (tag ? `${subject}(${tag})` : subject))) {
      for (const [key, property] of Object.entries<Schema>(properties)) {
        facts.push(...inner(`${owner}.${key}`, property));
      }
      for (const key of required) {
        facts.push(
          side === 'request' ? `${owner} requires ${key}` : `${owner}.${key}: always given`,
        );
      }
    }
  }
  return facts;
}

function valuesOf(schema: Schema): unknown[] {
  return schema.enum ?? ('const' in schema ? [schema.const] : []);
}
