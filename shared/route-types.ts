/** What each route takes and gives, read off the route table. */
import type { z } from 'zod';
import type { ROUTES, RouteName } from './routes.ts';
import type { Schemas } from './types.ts';

type RouteOf<Name extends RouteName> = (typeof ROUTES)[Name];

type ParamNames<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Param}/${infer Tail}`
    ? Param | ParamNames<Tail>
    : Rest
  : never;

export type Params<Name extends RouteName> = {
  [Param in ParamNames<RouteOf<Name>['at']>]: Param extends 'round' | 'board' ? number : string;
};

type Named<Name extends RouteName, Part extends string> =
  RouteOf<Name> extends Record<Part, infer Schema> ? Schema : undefined;

type Sent<Schema> = Schema extends keyof Schemas ? z.input<Schemas[Schema]> : never;
type Parsed<Schema> = Schema extends keyof Schemas ? z.output<Schemas[Schema]> : undefined;

/** A request as the client takes it. */
export type Input<Name extends RouteName> = Params<Name> & {
  query?: Sent<Named<Name, 'query'>>;
  /** By default, a random key for each call. */
  idempotencyKey?: string;
  signal?: AbortSignal;
} & (Named<Name, 'body'> extends undefined
    ? unknown
    : {
        body: Named<Name, 'body'> extends 'file'
          ? Blob | Uint8Array | string
          : Sent<Named<Name, 'body'>>;
      });

/** A request as the server has it, once it is validated. */
export type Validated<Name extends RouteName> = Params<Name> & {
  query: Parsed<Named<Name, 'query'>>;
  body: Named<Name, 'body'> extends 'file' ? Uint8Array : Parsed<Named<Name, 'body'>>;
};

export type Answer<Name extends RouteName> =
  Named<Name, 'answer'> extends 'text'
    ? string
    : Named<Name, 'answer'> extends 'workbook'
      ? Uint8Array
      : Parsed<Named<Name, 'answer'>>;
