import { useEffect, useState } from 'preact/hooks';
import type { Api, Round, Snapshot } from '../../../../shared/index.ts';
import { watchBoards } from '../../../../shared/round-subscription.ts';
import { client } from '../../common/server.ts';
import { useFetch } from '../../common/use-fetch.ts';
import type { RoundFeed } from '../context.ts';
import { isOnLichess } from '../online/accounts.ts';

/** What the electronic boards have sent for a round. Null while they have sent nothing. */
export function useFeed(api: Api, snapshot: Snapshot, shown: Round | undefined): RoundFeed | null {
  const { id } = snapshot;
  const round = shown && !isOnLichess(snapshot) ? shown.round : null;
  const [changes, setChanges] = useState(0);

  useEffect(() => {
    if (round === null) return;
    return watchBoards(client, { tournament: id, round }, () => setChanges((count) => count + 1));
  }, [id, round, shown?.publishedAt]);

  // An offer is for two players: one made before their board changed must not be shown on it.
  const pairs = shown?.boards.map(({ white, black }) => white + black);
  const { answer } = useFetch(
    async () => (round === null ? null : { ...(await api.getFeed({ id, round })), round }),
    [round, shown?.publishedAt, pairs].join(),
    changes,
  );
  return answer && (answer.receivedAt || answer.games.length > 0) ? answer : null;
}
