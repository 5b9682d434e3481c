export * from './discord.ts';
export * from './entries.ts';
export * from './private.ts';
export * from './rounds.ts';
export * from './settings.ts';
export * from './snapshot.ts';
export * from './standings.ts';
export * from './tournaments.ts';
