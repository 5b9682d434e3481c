import type { JSX } from 'preact';
import type { Snapshot } from '../../../shared/index.ts';
import { Loading } from '../common/loading.tsx';
import { hasErrorCode } from '../common/requests.ts';
import { client } from '../common/server.ts';
import { useFetch } from '../common/use-fetch.ts';
import { signedInDesks } from '../desk/access/tokens.ts';
import { DeskItem } from './tournament-lists.tsx';

/** The desks whose links were opened on this device, the newest first. */
export function OwnDesks(): JSX.Element {
  const { answer, error } = useFetch(fetchDesks, 'own');
  if (!answer) return <Loading error={error} />;
  if (answer.length === 0) return <p>No desk link has been opened on this device.</p>;
  return (
    <ul class="item-list">
      {answer.map(({ id, name, status, rounds, settings }) => (
        <DeskItem
          key={id}
          {...{ id, name, status }}
          round={rounds.length}
          rounds={settings.rounds}
        />
      ))}
    </ul>
  );
}

async function fetchDesks(): Promise<Snapshot[]> {
  const unlessDeleted = (error: unknown): [] => {
    if (hasErrorCode(error, 'not-found')) return [];
    throw error;
  };
  const found = await Promise.all(
    signedInDesks().map((id) => client.getTournament({ id }).catch(unlessDeleted)),
  );
  return found.flat().sort((a, b) => b.createdAt - a.createdAt);
}
