import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { invalidBody } from './errors.ts';

export type BodyCheck = (method: string, route: string, body: unknown) => void;

const checks = new Map<string, BodyCheck>();

/** Holds request bodies to the OpenAPI description at `path`. Routes are named as there. */
export function openApiCheck(path: string): BodyCheck {
  const check = checks.get(path) ?? compile(JSON.parse(readFileSync(path, 'utf8')));
  checks.set(path, check);
  return check;
}

function compile({ paths, components }: any): BodyCheck {
  const ajv = new Ajv2020({
    strict: false,
    inlineRefs: false,
    validateSchema: false,
    code: { optimize: false },
    formats: {
      snowflake: /^\d+$/,
      uri: (text: string) => URL.canParse(text),
      'date-time': (text: string) => !Number.isNaN(Date.parse(text)),
      nonce: true,
      int32: true,
      int64: true,
      double: true,
    },
  });
  // The description gives unused unions as empty lists, which JSON Schema does not allow.
  const schemas = JSON.parse(JSON.stringify({ paths, components }), (key, value) =>
    (key === 'enum' || key === 'oneOf') && value.length === 0 ? undefined : value,
  );
  ajv.addSchema(schemas, 'discord');

  return (method, route, body) => {
    const operation = paths[route]?.[method];
    if (!operation) throw invalidBody(`Discord has no ${method} ${route}`);
    if (!operation.requestBody) return;
    const pointer = ['paths', route, method, 'requestBody', 'content', 'application/json', 'schema']
      .map((step) => encodeURIComponent(step.replaceAll('/', '~1')))
      .join('/');
    const validate = ajv.getSchema(`discord#/${pointer}`);
    if (!validate?.(body)) throw invalidBody(ajv.errorsText(validate?.errors));
  };
}
