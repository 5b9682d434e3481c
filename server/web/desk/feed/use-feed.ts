import { useEffect, useState } from 'preact/hooks';
import type { Api, Round, Snapshot } from '../../../../shared/index.ts';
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
    const onChange = (): void => setChanges((count) => count + 1);
    const watching = import('../../../../shared/games.ts').then(
      ({ watchGames }) => watchGames(client, { tournament: id, round, boards: [] }, onChange),
      // Results can be entered all the same.
      () => null,
    );
    return () => void watching.then((stop) => stop?.());
  }, [id, round, shown?.publishedAt]);

  // An offer is for two players: one made before their board changed must not be shown on it.
  const pairs = shown?.boards.map(({ white, black }) => white + black);
  const { answer } = useFetch(
    async () => (round === null ? null : { ...(await api.getFeed({ id, round })), round }),
    [round, shown?.publishedAt, pairs].join(),
    changes,
  );
  return answer?.receivedAt ? answer : null;
}
