import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ForbiddenGroup, PlayerId } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { alphabetical } from '../../common/players.ts';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { Field } from '../controls/field.tsx';
import { Form, numberOf } from '../controls/form.tsx';
import { SearchField } from '../controls/search-field.tsx';
import { Section } from '../controls/section.tsx';
import { playerFilter } from '../filters.ts';
import { namesOf } from '../player-names.ts';
import { CheckboxSetting } from './setting.tsx';

export function ForbiddenPairs(): JSX.Element {
  const { id, api, snapshot, desk, run } = useDesk();
  const [adding, setAdding] = useState(false);
  const setTo = (groups: ForbiddenGroup[]) => () => api.setForbidden({ id, body: { groups } });
  const change = (groups: ForbiddenGroup[], message: string): Promise<unknown> =>
    run(setTo(groups), { message, undo: setTo(desk.forbidden) });

  async function add(group: ForbiddenGroup): Promise<void> {
    await change([...desk.forbidden, group], `Kept apart: ${namesOf(snapshot, group.players)}.`);
    setAdding(false);
  }

  return (
    <Section title="Forbidden pairs" about="Players who must not meet, such as siblings.">
      <CheckboxSetting of="separateClubs" label="Keep players of one club apart" />
      {desk.forbidden.length > 0 && (
        <ul class="item-list whole-row">
          {desk.forbidden.map(({ players, lastRound = Infinity }, index) => {
            const names = namesOf(snapshot, players);
            const rest = desk.forbidden.toSpliced(index, 1);
            return (
              <li key={index}>
                <span>
                  {names}{' '}
                  {lastRound < snapshot.settings.rounds && (
                    <span class="badge">to round {lastRound}</span>
                  )}
                </span>
                <ActionButton
                  class="quiet small"
                  onPress={() => change(rest, `May meet: ${names}.`)}
                >
                  Let them meet
                </ActionButton>
              </li>
            );
          })}
        </ul>
      )}
      <div class="whole-row">
        <ActionButton onPress={() => setAdding(true)}>Keep players apart</ActionButton>
      </div>
      {adding && <GroupDialog onAdd={add} onClose={() => setAdding(false)} />}
    </Section>
  );
}

interface GroupDialogProps {
  onAdd(group: ForbiddenGroup): Promise<void>;
  onClose(): void;
}

function GroupDialog({ onAdd, onClose }: GroupDialogProps): JSX.Element {
  const { snapshot } = useDesk();
  const [query, setQuery] = useState('');
  const [players, setPlayers] = useState<PlayerId[]>([]);
  const found = alphabetical(snapshot).filter(playerFilter(query));
  const toggle = (id: PlayerId): void =>
    setPlayers(players.includes(id) ? players.filter((other) => other !== id) : [...players, id]);

  function chooseMatch(): void {
    if (found.length !== 1) return;
    toggle(found[0].id);
    setQuery('');
  }

  return (
    <Dialog title="Keep players apart" onClose={onClose}>
      <Form
        submit="Keep them apart"
        disabled={players.length < 2}
        onSubmit={(data) => onAdd({ players, lastRound: numberOf(data, 'last') ?? undefined })}
      >
        <SearchField
          label="Name, club or number"
          query={query}
          onQuery={setQuery}
          onEnter={chooseMatch}
        />
        <div class="player-choices">
          {found.map(({ id, name }) => (
            <Field key={id} label={name}>
              <input type="checkbox" checked={players.includes(id)} onChange={() => toggle(id)} />
            </Field>
          ))}
        </div>
        <p role="status">{namesOf(snapshot, players) || 'Choose two players or more.'}</p>
        <Field label="Up to round" hint="Leave empty for every round.">
          <input
            name="last"
            type="number"
            min={snapshot.rounds.length + 1}
            max={snapshot.settings.rounds}
          />
        </Field>
      </Form>
    </Dialog>
  );
}
