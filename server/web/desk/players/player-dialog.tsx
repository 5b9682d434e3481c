import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isRoundRobin, type Player, seatOf, takesEntries } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { Field, options } from '../controls/field.tsx';
import { Form } from '../controls/form.tsx';
import { SharedLink } from '../controls/shared-link.tsx';
import { useOptimisticValue } from '../controls/use-optimistic-value.ts';
import { accountsByPlayer } from '../online/accounts.ts';
import { Adjustments } from './adjustments.tsx';
import {
  checkIn,
  correctBye,
  REQUESTED_BYES,
  type RequestedBye,
  rejoin,
  remove,
  setBye,
  withdraw,
} from './commands.ts';
import { EntriesClosed } from './entries-closed.tsx';
import { EntryFields, readEntry, type TypedEntry } from './entry-fields.tsx';

const STATUS_SENTENCES: Record<Player['status'], string> = {
  active: 'Playing.',
  expected: 'Not checked in, so not paired.',
  withdrawn: 'Withdrawn.',
  absent: 'Lost by forfeit, so no longer paired.',
};

interface PlayerProps {
  player: Player;
  onClose(): void;
}

export function PlayerDialog({ player, onClose }: PlayerProps): JSX.Element {
  const context = useDesk();
  const { rounds, settings } = context.snapshot;
  const { status } = player;
  const isOut = status === 'withdrawn' || status === 'absent';
  const seat = rounds.length > 0 ? seatOf(rounds[rounds.length - 1], player.id) : null;
  const roundsLeft = Array.from(
    { length: isOut ? 0 : settings.rounds - rounds.length },
    (_, index) => rounds.length + index + 1,
  );
  const missed = rounds.flatMap(({ round, byes }) => {
    const kind = byes.find((bye) => bye.player === player.id)?.kind;
    return kind && kind !== 'pairing' && !isRoundRobin(settings) ? { round, kind } : [];
  });
  return (
    <Dialog title={player.name} onClose={onClose}>
      <div class="spread">
        <p>
          {isOut && isRoundRobin(settings) && rounds.length > 0
            ? 'Has left, and forfeits the remaining games.'
            : STATUS_SENTENCES[status]}
        </p>
        <div class="cluster">
          {status === 'expected' && takesEntries(context.snapshot) && (
            <ActionButton onPress={() => checkIn(context, [player], true)}>Check in</ActionButton>
          )}
          <ActionButton onPress={() => (isOut ? rejoin : withdraw)(context, player)}>
            {isOut ? 'Bring back' : 'Withdraw'}
          </ActionButton>
        </div>
      </div>
      {status === 'expected' && <EntriesClosed />}
      {isOut && seat?.board.result === null && (
        <p class="callout warning">Their game on board {seat.board.board} still needs a result.</p>
      )}
      {missed.length + roundsLeft.length > 0 && (
        <div class="fields narrow">
          {missed.map((bye) => (
            <PastByeChoice key={bye.round} player={player} {...bye} />
          ))}
          {roundsLeft.map((round) => (
            <ByeChoice key={round} player={player} round={round} />
          ))}
        </div>
      )}
      <Adjustments player={player} onGiven={onClose} />
      <h3>Details</h3>
      <Details player={player} onClose={onClose} />
    </Dialog>
  );
}

function ByeChoice({ player, round }: { player: Player; round: number }): JSX.Element {
  const context = useDesk();
  const asked = context.desk.entries[player.id]?.byes.find((bye) => bye.round === round);
  const [kind, setKind] = useOptimisticValue<string>(asked?.kind ?? '', (chosen) =>
    setBye(context, player, round, (chosen || null) as RequestedBye | null),
  );
  const choices = isRoundRobin(context.snapshot.settings) ? { zero: 'Forfeits' } : REQUESTED_BYES;
  return (
    <Field label={`Round ${round}`}>
      <select value={kind} onChange={(event) => setKind(event.currentTarget.value)}>
        {options({ '': 'Plays', ...choices })}
      </select>
    </Field>
  );
}

function PastByeChoice(props: { player: Player; round: number; kind: RequestedBye }): JSX.Element {
  const context = useDesk();
  const { player, round, kind: before } = props;
  const [kind, setKind] = useOptimisticValue(before, (chosen) =>
    correctBye(context, player, round, { before, kind: chosen }),
  );
  return (
    <Field label={`Round ${round} (missed)`}>
      <select value={kind} onChange={(event) => setKind(event.currentTarget.value as RequestedBye)}>
        {options(REQUESTED_BYES)}
      </select>
    </Field>
  );
}

function Details({ player, onClose }: PlayerProps): JSX.Element {
  const context = useDesk();
  const { id, api, snapshot, desk, run, ask } = context;
  const who = { id, player: player.id };
  const account = accountsByPlayer(desk).get(player.id);
  const lichess = account?.name ?? null;
  const [entry] = useState<TypedEntry>({ ...player, ...desk.entries[player.id], lichess });
  const [link, setLink] = useState('');

  // Only what was changed here is sent, so another arbiter's correction stays.
  async function save(data: FormData): Promise<void> {
    const typed = readEntry(data);
    const keys = (Object.keys(typed) as (keyof TypedEntry)[]).filter(
      (key) => typed[key] !== entry[key],
    );
    const setTo = (from: TypedEntry) => () =>
      api.editPlayer({ ...who, body: Object.fromEntries(keys.map((key) => [key, from[key]])) });
    if (keys.length > 0) {
      await run(setTo(typed), { message: `${typed.name} is saved.`, undo: setTo(entry) });
    }
    onClose();
  }

  async function issueLink(): Promise<void> {
    const body = 'It shows their next game. A link that they already have stops working.';
    if (!(await ask({ title: 'Make the player’s own link?', body, choices: ['Make it'] }))) return;
    setLink(`/t/${id}/me#token=${(await api.issuePlayerToken(who)).token}`);
  }

  const buttons = (
    <>
      <ActionButton class="quiet" onPress={issueLink}>
        Player’s link
      </ActionButton>
      {snapshot.rounds.every((round) => !seatOf(round, player.id)) && (
        <ActionButton class="quiet" onPress={() => remove(context, player)}>
          Remove
        </ActionButton>
      )}
    </>
  );
  return (
    <>
      <Form submit="Save" onSubmit={save} beside={buttons}>
        <EntryFields entry={entry} account={account} />
      </Form>
      {link && <SharedLink label="The player’s own link" path={link} />}
    </>
  );
}
