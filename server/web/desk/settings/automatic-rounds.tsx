import type { JSX } from 'preact';
import { openBoards, type Settings } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { Section } from '../controls/section.tsx';
import { TimeField } from '../screens/time-field.tsx';
import { CheckboxSetting, NumberSetting, SelectSetting } from './setting.tsx';

const MINUTE = 60;

const AT_DEADLINE: Record<Settings['atDeadline'], string> = {
  'double-forfeit': 'Both forfeit',
  draw: 'Draw',
  adjourn: 'Adjourned',
  wait: 'Wait for an arbiter',
};

const AT_DEAD_END: Record<Settings['atDeadEnd'], string> = {
  wait: 'Wait for an arbiter',
  finish: 'Finish the tournament',
};

export function AutomaticRounds(): JSX.Element {
  const { settings, rounds } = useDesk().snapshot;
  const { automatic, roundSeconds } = settings;
  const inPlay = openBoards(rounds.at(-1)).length > 0;
  return (
    <Section title="Automatic rounds" about="For an event that runs with nobody at the desk.">
      <CheckboxSetting
        of="automatic"
        label="Pair and publish each round automatically"
        hint="There is then no draft to review."
      />
      {automatic && <TimeField of="startsAt" label="Next round starts" />}
      {automatic && (
        <NumberSetting
          of="breakSeconds"
          unit={MINUTE}
          label="Break, in minutes"
          hint="From the last result."
        />
      )}
      {automatic && (
        <SelectSetting of="atDeadEnd" label="If a round can’t be paired" labels={AT_DEAD_END} />
      )}
      <NumberSetting
        of="confirmSeconds"
        unit={MINUTE}
        label="Minutes to object"
        hint="Then a player’s report counts."
      />
      <NumberSetting
        of="noShowSeconds"
        unit={MINUTE}
        label="Minutes before a no-show"
        hint="A player can’t report one sooner."
      />
      {/* Last, so that the fields that it brings push no others aside. */}
      <NumberSetting
        of="roundSeconds"
        unit={MINUTE}
        label="Round length, in minutes"
        hint="Leave empty for no deadline."
        attributes={{ required: false }}
      />
      {roundSeconds && (
        <>
          <SelectSetting of="atDeadline" label="A game open at the deadline" labels={AT_DEADLINE} />
          <NumberSetting
            of="reminderSeconds"
            unit={MINUTE}
            label="Reminder, minutes before"
            hint="Sent on Discord."
          />
          {inPlay && <TimeField of="deadline" label="This round’s deadline" />}
        </>
      )}
      {automatic && roundSeconds && (
        <CheckboxSetting
          of="waitForDeadline"
          label="Wait for the deadline even if all games are over"
          hint="For a league of one game a week."
        />
      )}
    </Section>
  );
}
