import type { JSX } from 'preact';
import { LIMITS, type Settings } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { SavedChoice, SavedInput } from '../controls/saved.tsx';
import { Section } from '../controls/section.tsx';
import { SharedLink } from '../controls/shared-link.tsx';
import { REQUESTED_BYES } from '../players/commands.ts';
import { EDITIONS } from '../wording.ts';
import { AutomaticRounds } from './automatic-rounds.tsx';
import { Ending } from './ending.tsx';
import { KeptApart } from './kept-apart.tsx';
import { Amount, Choice, changePart, Switch, useSetting } from './setting.tsx';
import { Tiebreaks } from './tiebreaks.tsx';

const POINTS: Record<keyof Settings['points'], string> = {
  win: 'Win',
  draw: 'Draw',
  loss: 'Loss',
  pairingBye: 'Pairing bye',
};

export function SettingsView(): JSX.Element {
  const { snapshot } = useDesk();
  const rounds = { min: Math.max(1, snapshot.rounds.length), max: LIMITS.rounds };
  const name = { required: true, maxLength: LIMITS.nameLength };
  return (
    <div>
      <Section title="Tournament" about="Each setting is saved as you change it.">
        <SavedInput wide label="Name" rules={name} {...useSetting('name')} />
        <Amount of="rounds" label="Number of rounds" rules={rounds} />
        <Switch
          of="unlisted"
          label="Unlisted"
          hint="Only those who have its address can find it."
        />
      </Section>
      <Pairing />
      <KeptApart />
      <PointsAndByes />
      <Tiebreaks />
      <Players />
      <AutomaticRounds />
      <Ending />
    </div>
  );
}

function Pairing(): JSX.Element {
  const colour = useSetting('initialColour');
  const hasTable = useSetting('acceleration').value === 'table';
  return (
    <Section title="Pairing" about="A change affects only the rounds yet to be paired.">
      <Choice of="rules" label="FIDE Dutch system" labels={EDITIONS} />
      <Choice
        of="acceleration"
        label="Acceleration"
        labels={{ none: 'None', baku: 'Baku', ...(hasTable && { table: 'As in the file' }) }}
      />
      <SavedChoice<'white' | 'black'>
        label="Top seed in round 1"
        labels={{ white: 'White', black: 'Black' }}
        value={colour.value ?? 'white'}
        save={colour.save}
      />
      <Switch
        of="withdrawAbsent"
        label="A forfeit withdraws the player"
        hint="FIDE’s rule for an unannounced absence. You can bring anyone back."
      />
    </Section>
  );
}

function PointsAndByes(): JSX.Element {
  const workplace = useDesk();
  const { points } = workplace.snapshot.settings;

  function save(key: keyof typeof POINTS, worth: number): Promise<unknown> {
    const byeFollows = key === 'win' && points.pairingBye === points.win;
    const part = { [key]: worth, ...(byeFollows && { pairingBye: worth }) };
    const said = `${POINTS[key]}${byeFollows ? ', and pairing bye' : ''}: ${worth}.`;
    return changePart(workplace, 'points', part, said);
  }

  return (
    <Section title="Points and byes">
      <div class="fields narrow whole-row">
        {(Object.keys(POINTS) as (keyof typeof POINTS)[]).map((key) => (
          <SavedInput
            key={key}
            label={POINTS[key]}
            rules={{ type: 'number', min: 0, max: 9.9, step: 0.1, required: true }}
            value={String(points[key])}
            save={(text) => save(key, Number(text))}
          />
        ))}
      </div>
      <Amount
        of="byeLimit"
        label="Byes a player may ask for"
        hint="Zero-point byes don’t count."
        rules={{ max: LIMITS.rounds }}
      />
      <Choice of="lateEntryBye" label="A late entry’s missed rounds" labels={REQUESTED_BYES} />
    </Section>
  );
}

function Players(): JSX.Element {
  const { id, snapshot } = useDesk();
  return (
    <Section
      title="Players"
      about="Players act through their own link, which they get on entering."
    >
      {(snapshot.rounds.length === 0 || snapshot.settings.checkIn) && (
        <Switch of="checkIn" label="Check-in" hint="Only players who have checked in are paired." />
      )}
      <Switch of="registration" label="Players may enter themselves" />
      {snapshot.settings.registration && (
        <SharedLink opens label="Entry link" path={`/t/${id}/me`} />
      )}
      <Switch of="playersReport" label="Players may report results" />
      <Switch of="playersAskByes" label="Players may ask for byes" />
      <Switch of="playersWithdraw" label="Players may withdraw" />
    </Section>
  );
}
