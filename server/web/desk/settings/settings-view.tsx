import type { JSX } from 'preact';
import { isRoundRobin, LIMITS, type Settings, takesEntries } from '../../../../shared/index.ts';
import { EDITION_NAMES } from '../../common/formatting.ts';
import { useDesk } from '../context.ts';
import { AutosaveInput, AutosaveSelect } from '../controls/autosave.tsx';
import { Section } from '../controls/section.tsx';
import { SharedLink } from '../controls/shared-link.tsx';
import { REQUESTED_BYES } from '../players/commands.ts';
import { EntriesClosed } from '../players/entries-closed.tsx';
import { AutomaticRounds } from './automatic-rounds.tsx';
import { FinishOrDelete } from './finish-or-delete.tsx';
import { ForbiddenPairs } from './forbidden-pairs.tsx';
import { Format } from './format.tsx';
import { Games } from './games.tsx';
import {
  CheckboxSetting,
  changePart,
  NumberSetting,
  SelectSetting,
  useSetting,
} from './setting.tsx';
import { Tiebreaks } from './tiebreaks.tsx';

const POINTS: Record<keyof Settings['points'], string> = {
  win: 'Win',
  draw: 'Draw',
  loss: 'Loss',
  pairingBye: 'Pairing bye',
};

export function SettingsView(): JSX.Element {
  const { snapshot } = useDesk();
  const name = { required: true, maxLength: LIMITS.nameLength };
  return (
    <div>
      <Section title="Tournament" about="Each setting is saved as you change it.">
        <AutosaveInput wide label="Name" attributes={name} {...useSetting('name')} />
        <Format />
        <CheckboxSetting
          of="unlisted"
          label="Unlisted"
          hint="Only those who have its address can find it."
        />
      </Section>
      <Pairing />
      {!isRoundRobin(snapshot.settings) && <ForbiddenPairs />}
      <PointsAndByes />
      <Tiebreaks />
      <Games />
      <Players />
      <AutomaticRounds />
      <FinishOrDelete />
    </div>
  );
}

function Pairing(): JSX.Element {
  const isSwiss = !isRoundRobin(useDesk().snapshot.settings);
  return (
    <Section title="Pairing" about="A change affects only the rounds yet to be paired.">
      {isSwiss && <DutchOptions />}
      <CheckboxSetting
        of="withdrawAbsent"
        label="A forfeit withdraws the player"
        hint={`${isSwiss ? 'FIDE’s rule for an unannounced absence' : 'They then forfeit their remaining games'}. You can bring anyone back.`}
      />
    </Section>
  );
}

function DutchOptions(): JSX.Element {
  const colour = useSetting('initialColour');
  const hasTable = useSetting('acceleration').value === 'table';
  return (
    <>
      <SelectSetting of="rules" label="FIDE Dutch system" labels={EDITION_NAMES} />
      <SelectSetting
        of="acceleration"
        label="Acceleration"
        labels={{ none: 'None', baku: 'Baku', ...(hasTable && { table: 'As in the file' }) }}
      />
      <AutosaveSelect<'white' | 'black'>
        label="Top seed in round 1"
        labels={{ white: 'White', black: 'Black' }}
        value={colour.value ?? 'white'}
        save={colour.save}
      />
    </>
  );
}

function PointsAndByes(): JSX.Element {
  const context = useDesk();
  const { points } = context.snapshot.settings;
  const isSwiss = !isRoundRobin(context.snapshot.settings);
  const keys = (Object.keys(POINTS) as (keyof typeof POINTS)[]).filter(
    (key) => isSwiss || key !== 'pairingBye' || points.pairingBye > 0,
  );

  function save(key: keyof typeof POINTS, worth: number): Promise<unknown> {
    const byeFollows = key === 'win' && points.pairingBye === points.win;
    const part = { [key]: worth, ...(byeFollows && { pairingBye: worth }) };
    const message = `${POINTS[key]}${byeFollows ? ', and pairing bye' : ''}: ${worth}.`;
    return changePart(context, 'points', part, message);
  }

  return (
    <Section title={isSwiss ? 'Points and byes' : 'Points'}>
      <div class="fields narrow whole-row">
        {keys.map((key) => (
          <AutosaveInput
            key={key}
            label={POINTS[key]}
            attributes={{ type: 'number', min: 0, max: 9.9, step: 0.1, required: true }}
            value={String(points[key])}
            save={(text) => save(key, Number(text))}
          />
        ))}
      </div>
      {isSwiss && (
        <>
          <NumberSetting
            of="byeLimit"
            label="Byes a player may ask for"
            hint="Zero-point byes don’t count."
            attributes={{ max: LIMITS.rounds }}
          />
          <SelectSetting
            of="lateEntryBye"
            label="A late entry’s missed rounds"
            labels={REQUESTED_BYES}
          />
        </>
      )}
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
        <CheckboxSetting
          of="checkIn"
          label="Check-in"
          hint="Only players who have checked in are paired."
        />
      )}
      <CheckboxSetting of="registration" label="Players may enter themselves" />
      {snapshot.settings.registration && <EntriesClosed />}
      {snapshot.settings.registration && takesEntries(snapshot) && (
        <SharedLink opens label="Entry link" path={`/t/${id}/me`} />
      )}
      <CheckboxSetting of="playersReport" label="Players may report results" />
      <CheckboxSetting
        of="playersAskByes"
        label={
          isRoundRobin(snapshot.settings)
            ? 'Players may sit a round out'
            : 'Players may ask for byes'
        }
      />
      <CheckboxSetting of="playersWithdraw" label="Players may withdraw" />
    </Section>
  );
}
