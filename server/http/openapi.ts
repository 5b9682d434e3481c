import { z } from 'zod';
import { API_PATH, KEY_HEADER, ROUTES, type Route, type RouteName } from '../../shared/routes.ts';
import * as schemas from '../../shared/schemas/index.ts';
import { WORKBOOK_TYPE } from '../files/write-workbook.ts';
import { SUMMARIES } from './route-summaries.ts';

type Json = Record<string, unknown>;
type SchemaName = keyof typeof schemas;

const DESCRIPTION = 'An unknown field is refused in a body. Ignore one in an answer.';
const WITH_IDEMPOTENCY_KEY: RouteName[] = [
  'createTournament',
  'importTournament',
  'addPlayer',
  'importEntries',
  'register',
  'issueArbiterToken',
  'issuePlayerToken',
];
const SCHEMAS = { ...schemas };

const reference = (name: string): string => `#/components/schemas/${name}`;
const json = (name: string): Json => ({ schema: { $ref: reference(name) } });

let described: Json | undefined;

/** OpenAPI 3.1, made from the route table and the schemas that the server itself goes by. */
export function openApi(): Json {
  described ??= describeApi();
  return described;
}

function describeApi(): Json {
  const paths: Record<string, Json> = {};
  for (const [name, route] of Object.entries(ROUTES)) {
    const [method, pattern] = route.at.split(' ');
    const path = pattern.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [method.toLowerCase()]: operation(name as RouteName, route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Upfloat', version: '1', description: DESCRIPTION },
    servers: [{ url: API_PATH }],
    paths,
    components: {
      schemas: components(),
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    },
  };
}

function components(): Json {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(schemas)) {
    if (!id.endsWith('Query')) registry.add(schema, { id });
  }
  const { schemas: converted } = z.toJSONSchema(registry, {
    uri: reference,
    io: 'input',
    // Many schemas serve in answers too, to which a later release may add fields.
    override({ jsonSchema }) {
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    },
  });
  return Object.fromEntries(
    Object.entries(converted).map(([id, { $schema: _, $id: __, ...schema }]) => [id, schema]),
  );
}

function operation(name: RouteName, { at, access, query, body, answer, status }: Route): Json {
  const file = { 'application/octet-stream': {} };
  const content = body && (body === 'file' ? file : { 'application/json': json(body) });
  const key = { name: KEY_HEADER, in: 'header', schema: { type: 'string' } };
  return {
    operationId: name,
    summary: SUMMARIES[name],
    'x-access': access,
    security: access === 'anyone' ? [{}, { token: [] }] : [{ token: [] }],
    parameters: [
      ...pathParameters(at),
      ...(query ? queryParameters(query) : []),
      ...(WITH_IDEMPOTENCY_KEY.includes(name) ? [key] : []),
    ],
    requestBody: content && { required: true, content },
    responses: {
      [answer ? (status ?? 200) : 204]: { description: 'Done', content: success(name, answer) },
      default: { description: 'Refused', content: { 'application/problem+json': json('Problem') } },
    },
  };
}

function success(name: RouteName, answer: Route['answer']): Json | undefined {
  if (answer === 'workbook') return { [WORKBOOK_TYPE]: {} };
  if (answer !== 'text') return answer && { 'application/json': json(answer) };
  return { [name === 'exportCsv' ? 'text/csv' : 'text/plain']: { schema: { type: 'string' } } };
}

function pathParameters(at: string): Json[] {
  return [...at.matchAll(/:(\w+)/g)].map(([, name]) => {
    const isNumber = name === 'round' || name === 'board';
    const schema = isNumber ? { type: 'integer', minimum: 1 } : { type: 'string' };
    return { name, in: 'path', required: true, schema };
  });
}

function queryParameters(query: SchemaName): Json[] {
  const { properties = {} } = z.toJSONSchema(SCHEMAS[query], { io: 'input' });
  return Object.entries(properties).map(([name, schema]) => ({ name, in: 'query', schema }));
}
