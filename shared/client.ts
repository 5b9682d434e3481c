import { type Api, type ApiOptions, createApi } from './api.ts';
import { createLive, type Live } from './live.ts';
import { createLiveViews, type LiveViews } from './live-views.ts';

export type Client = Api & Live & LiveViews;

/**
 * A method for each route, and `watch`, `watchStandings` and `watchCard` for live updates.
 * @example
 * const client = createClient({ url: 'http://localhost:3000' });
 * client.watch(id, { onChange: (snapshot) => console.log(snapshot.rounds.length) });
 */
export function createClient(options: ApiOptions = {}): Client {
  const live = createLive(options.url);
  return { ...createApi(options), ...live, ...createLiveViews(live) };
}
