/** The types and constants that other parts may share with the engine without loading it. */
export type * from './dutch/public-types.ts';
export * from './standings/codes.ts';
export * from './tournament.ts';
