import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Entry, type Player, seatOf } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { useDesk } from '../context.ts';
import { Action } from '../controls/action.tsx';
import { Field, options } from '../controls/field.tsx';
import { Form } from '../controls/form.tsx';
import { SharedLink } from '../controls/shared-link.tsx';
import { useEdited } from '../controls/use-edited.ts';
import {
  bringBack,
  checkIn,
  REQUESTED_BYES,
  type RequestedBye,
  remove,
  setBye,
  withdraw,
} from './commands.ts';
import { EntryFields, readEntry } from './entry-fields.tsx';

const SITUATIONS: Record<Player['status'], string> = {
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
  const workplace = useDesk();
  const { rounds, settings } = workplace.snapshot;
  const { status } = player;
  const isOut = status === 'withdrawn' || status === 'absent';
  const seat = rounds.length > 0 ? seatOf(rounds[rounds.length - 1], player.id) : null;
  const toCome = Array.from(
    { length: settings.rounds - rounds.length },
    (_, index) => rounds.length + index + 1,
  );
  return (
    <Dialog title={player.name} onClose={onClose}>
      <div class="spread">
        <p>{SITUATIONS[status]}</p>
        <div class="cluster">
          {status === 'expected' && (
            <Action onPress={() => checkIn(workplace, [player], true)}>Check in</Action>
          )}
          <Action onPress={() => (isOut ? bringBack : withdraw)(workplace, player)}>
            {isOut ? 'Bring back' : 'Withdraw'}
          </Action>
        </div>
      </div>
      {isOut && seat?.board.result === null && (
        <p class="notice warning">Their game on board {seat.board.board} still needs a result.</p>
      )}
      {!isOut && toCome.length > 0 && (
        <div class="fields narrow">
          {toCome.map((round) => (
            <ByeChoice key={round} player={player} round={round} />
          ))}
        </div>
      )}
      <h3>Details</h3>
      <Details player={player} onClose={onClose} />
    </Dialog>
  );
}

function ByeChoice({ player, round }: { player: Player; round: number }): JSX.Element {
  const workplace = useDesk();
  const asked = workplace.desk.entries[player.id]?.byes.find((bye) => bye.round === round);
  const [kind, setKind] = useEdited<string>(asked?.kind ?? '', (chosen) =>
    setBye(workplace, player, round, (chosen || null) as RequestedBye | null),
  );
  return (
    <Field label={`Round ${round}`}>
      <select value={kind} onChange={(event) => setKind(event.currentTarget.value)}>
        {options({ '': 'Plays', ...REQUESTED_BYES })}
      </select>
    </Field>
  );
}

function Details({ player, onClose }: PlayerProps): JSX.Element {
  const workplace = useDesk();
  const { id, api, snapshot, desk, run, ask } = workplace;
  const who = { id, player: player.id };
  const [entry] = useState<Entry>({ ...player, ...desk.entries[player.id] });
  const [link, setLink] = useState('');

  // Only what was changed here is sent, so another arbiter's correction stays.
  async function save(data: FormData): Promise<void> {
    const typed = readEntry(data);
    const keys = (Object.keys(typed) as (keyof Entry)[]).filter((key) => typed[key] !== entry[key]);
    const setTo = (from: Entry) => () =>
      api.editPlayer({ ...who, body: Object.fromEntries(keys.map((key) => [key, from[key]])) });
    if (keys.length > 0) {
      await run(setTo(typed), { said: `${typed.name} is saved.`, undo: setTo(entry) });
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
      <Action class="quiet" onPress={issueLink}>
        Player’s link
      </Action>
      {snapshot.rounds.every((round) => !seatOf(round, player.id)) && (
        <Action class="quiet" onPress={() => remove(workplace, player)}>
          Remove
        </Action>
      )}
    </>
  );
  return (
    <>
      <Form submit="Save" onSubmit={save} beside={buttons}>
        <EntryFields entry={entry} />
      </Form>
      {link && <SharedLink label="The player’s own link" path={link} />}
    </>
  );
}
