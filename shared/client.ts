import { type Api, type ApiOptions, createApi } from './api.ts';
import { createLive, type Live } from './live.ts';

export type Client = Api & Live;

/**
 * A method for each route, and `watch` for live updates.
 * @example
 * const client = createClient({ url: 'http://localhost:3000' });
 * client.watch(id, { onChange: (snapshot) => console.log(snapshot.rounds.length) });
 */
export function createClient(options: ApiOptions = {}): Client {
  return { ...createApi(options), ...createLive(options.url) };
}
