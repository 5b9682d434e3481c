import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Player, type PlayerId, scores } from '../../../../shared/index.ts';
import { alphabetical, roster } from '../../common/roster.ts';
import { useDesk } from '../context.ts';
import { Action } from '../controls/action.tsx';
import { options } from '../controls/field.tsx';
import { Find } from '../controls/find.tsx';
import { changeSetting } from '../settings/setting.tsx';
import { count } from '../wording.ts';
import { AddDialog } from './add-dialog.tsx';
import { checkIn } from './commands.ts';
import { ImportDialog } from './import-dialog.tsx';
import { PlayerDialog } from './player-dialog.tsx';
import { playerFinder } from './player-finder.ts';
import { PlayerTable } from './player-table.tsx';

const LISTS = {
  number: 'By number',
  name: 'By name',
  expected: 'Not checked in',
  out: 'Withdrawn',
  byes: 'With a bye',
};
type List = keyof typeof LISTS;

export function PlayersView(): JSX.Element {
  const workplace = useDesk();
  const { players, settings, status } = workplace.snapshot;
  const [dialog, setDialog] = useState<'add' | 'import' | null>(null);
  const expected = players.filter((player) => player.status === 'expected');
  const startCheckIn = (): Promise<unknown> =>
    changeSetting(workplace, 'checkIn', true, 'Check-in is on.');
  return (
    <div class="stack">
      <div class="view-head">
        <h2>{players.length > 0 ? count(players.length, 'player') : 'Players'}</h2>
        <div class="cluster">
          <Action class="small" onPress={() => setDialog('add')}>
            Add a player
          </Action>
          <Action
            class={players.length > 0 ? 'small' : 'small primary'}
            onPress={() => setDialog('import')}
          >
            Import a list
          </Action>
          {!settings.checkIn && status === 'entries' && players.length > 0 && (
            <Action class="small" onPress={startCheckIn}>
              Start check-in
            </Action>
          )}
          {expected.length > 0 && (
            <Action class="small" onPress={() => checkIn(workplace, expected, true)}>
              Check in all {expected.length}
            </Action>
          )}
        </div>
      </div>
      {players.length > 0 ? (
        <PlayerList checkingIn={expected.length > 0} />
      ) : (
        <p class="empty">
          Nobody has entered yet. Import a list from a spreadsheet, add players one by one, or let
          them enter themselves (under Settings).
        </p>
      )}
      {dialog === 'add' && <AddDialog onClose={() => setDialog(null)} />}
      {dialog === 'import' && <ImportDialog onClose={() => setDialog(null)} />}
    </div>
  );
}

function PlayerList({ checkingIn }: { checkingIn: boolean }): JSX.Element {
  const workplace = useDesk();
  const { snapshot, desk, complain } = workplace;
  const [query, setQuery] = useState('');
  const [chosen, setList] = useState<List>();
  // Checking in changes pairing numbers, which would move rows as they are ticked.
  const usual = snapshot.settings.checkIn && snapshot.status === 'entries' ? 'name' : 'number';
  const list = chosen ?? usual;
  const [opened, setOpened] = useState<PlayerId>('');
  const openedPlayer = roster(snapshot).get(opened);
  const belongs: Partial<Record<List, (player: Player) => boolean>> = {
    expected: ({ status }) => status === 'expected',
    out: ({ status }) => status === 'withdrawn' || status === 'absent',
    byes: ({ id }) => desk.entries[id]?.byes.length > 0,
  };
  const listed = (list === 'number' ? snapshot.players : alphabetical(snapshot))
    .filter(belongs[list] ?? (() => true))
    .filter(playerFinder(query));

  function takeFound(): void {
    const [only, another] = listed;
    if (!only || another)
      document.querySelector<HTMLElement>('.players :is(input, button)')?.focus();
    else if (only.status !== 'expected') setOpened(only.id);
    else {
      setQuery('');
      checkIn(workplace, [only], true).catch(complain);
    }
  }

  return (
    <div>
      <div class="toolbar sticky">
        <Find label="Name, club, no." query={query} onQuery={setQuery} onEnter={takeFound} />
        <select
          value={list}
          aria-label="Show"
          onChange={(event) => setList(event.currentTarget.value as List)}
        >
          {options(LISTS)}
        </select>
        {checkingIn && (
          <p class="keys muted small">
            To check in: <kbd>/</kbd> part of a name <kbd>Enter</kbd>
          </p>
        )}
      </div>
      <PlayerTable players={listed} scores={scores(snapshot)} onOpen={setOpened} />
      {listed.length === 0 && <p class="empty">No player matches.</p>}
      {openedPlayer && <PlayerDialog player={openedPlayer} onClose={() => setOpened('')} />}
    </div>
  );
}
