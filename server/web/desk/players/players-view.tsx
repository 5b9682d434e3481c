import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  counted,
  type Player,
  type PlayerId,
  scores,
  takesEntries,
} from '../../../../shared/index.ts';
import { alphabetical, playersById } from '../../common/players.ts';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { options } from '../controls/field.tsx';
import { SearchField } from '../controls/search-field.tsx';
import { useSteadyRows } from '../controls/use-steady-rows.ts';
import { playerFilter } from '../filters.ts';
import { AccountNotices } from '../online/account-notices.tsx';
import { changeSetting } from '../settings/setting.tsx';
import { AddDialog } from './add-dialog.tsx';
import { checkIn } from './commands.ts';
import { EntriesClosed } from './entries-closed.tsx';
import { ImportDialog } from './import/import-dialog.tsx';
import { readPastedList } from './import/pasted-list.ts';
import { PlayerDialog } from './player-dialog.tsx';
import { PlayerTable } from './player-table.tsx';
import { RemoveDialog } from './remove-dialog.tsx';

const LISTS = {
  number: 'By number',
  name: 'By name',
  expected: 'Not checked in',
  out: 'Withdrawn',
  byes: 'With a bye',
};
type List = keyof typeof LISTS;

export function PlayersView(): JSX.Element {
  const context = useDesk();
  const { players, settings, status } = context.snapshot;
  const [dialog, setDialog] = useState<'add' | 'import' | 'remove' | null>(() =>
    readPastedList(context.id).isOpen ? 'import' : null,
  );
  const expected = players.filter((player) => player.status === 'expected');
  const isOpen = takesEntries(context.snapshot);
  const startCheckIn = (): Promise<unknown> =>
    changeSetting(context, 'checkIn', true, 'Check-in is on.');
  return (
    <div class="stack">
      <div class="view-head">
        <h2>{players.length > 0 ? counted(players.length, 'player') : 'Players'}</h2>
        {isOpen && (
          <div class="cluster">
            <ActionButton class="small" onPress={() => setDialog('add')}>
              Add a player
            </ActionButton>
            <ActionButton
              class={players.length > 0 ? 'small' : 'small primary'}
              onPress={() => setDialog('import')}
            >
              Import a list
            </ActionButton>
            {status === 'entries' && players.length > 0 && (
              <ActionButton class="small" onPress={() => setDialog('remove')}>
                Remove players
              </ActionButton>
            )}
            {!settings.checkIn && status === 'entries' && players.length > 0 && (
              <ActionButton class="small" onPress={startCheckIn}>
                Start check-in
              </ActionButton>
            )}
            {expected.length > 0 && (
              <ActionButton class="small" onPress={() => checkIn(context, expected, true)}>
                Check in all {expected.length}
              </ActionButton>
            )}
          </div>
        )}
      </div>
      <EntriesClosed />
      <AccountNotices />
      {players.length > 0 && (
        <PlayerList isCovered={dialog !== null} checkingIn={isOpen && expected.length > 0} />
      )}
      {players.length === 0 && isOpen && (
        <p class="empty">
          Nobody has entered yet. Import a list from a spreadsheet, add players one by one, or let
          them enter themselves (under Settings).
        </p>
      )}
      {dialog === 'add' && <AddDialog onClose={() => setDialog(null)} />}
      {dialog === 'remove' && <RemoveDialog onClose={() => setDialog(null)} />}
      {dialog === 'import' && <ImportDialog onClose={() => setDialog(null)} />}
    </div>
  );
}

function PlayerList({
  checkingIn,
  isCovered,
}: Record<'checkingIn' | 'isCovered', boolean>): JSX.Element {
  const context = useDesk();
  const { snapshot, desk, showError } = context;
  const [query, setQuery] = useState('');
  const [chosen, setList] = useState<List>();
  // Checking in changes pairing numbers, which would move rows as they are ticked.
  const usual = snapshot.settings.checkIn && snapshot.status === 'entries' ? 'name' : 'number';
  const list = chosen ?? usual;
  const [opened, setOpened] = useState<PlayerId>('');
  const openedPlayer = playersById(snapshot).get(opened);
  const belongs: Partial<Record<List, (player: Player) => boolean>> = {
    expected: ({ status }) => status === 'expected',
    out: ({ status }) => status === 'withdrawn' || status === 'absent',
    byes: ({ id }) => desk.entries[id]?.byes.length > 0,
  };
  const belonging = (list === 'number' ? snapshot.players : alphabetical(snapshot))
    .filter(belongs[list] ?? (() => true))
    .filter(playerFilter(query))
    .map(({ id }) => id);
  // It is sorted anew only when the arbiter asks, or after a dialog, when no finger is on it.
  const matching = useSteadyRows(belonging, [list, query, opened, isCovered].join()).flatMap(
    (id) => playersById(snapshot).get(id) ?? [],
  );

  function chooseMatch(): void {
    const [only, another] = matching;
    if (!only || another)
      document.querySelector<HTMLElement>('.players :is(input, button)')?.focus();
    else if (!checkingIn || only.status !== 'expected') setOpened(only.id);
    else {
      setQuery('');
      checkIn(context, [only], true).catch(showError);
    }
  }

  return (
    <div>
      <div class="toolbar sticky">
        <SearchField
          label="Name, club, no."
          query={query}
          onQuery={setQuery}
          onEnter={chooseMatch}
        />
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
      <PlayerTable players={matching} scores={scores(snapshot)} onOpen={setOpened} />
      {matching.length === 0 && <p class="empty">No player matches.</p>}
      {openedPlayer && <PlayerDialog player={openedPlayer} onClose={() => setOpened('')} />}
    </div>
  );
}
