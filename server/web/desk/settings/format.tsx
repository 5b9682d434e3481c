import type { JSX } from 'preact';
import { counted, LIMITS, type Settings } from '../../../../shared/index.ts';
import { ROUND_ROBIN_HINT, SYSTEM_NAMES } from '../../common/formatting.ts';
import { useDesk } from '../context.ts';
import { NumberSetting, SelectSetting, useSetting } from './setting.tsx';

const SMALL_FIELD: Record<Settings['smallField'], string> = {
  keep: 'Stay a Swiss',
  'round-robin': 'All play all',
};

/** The system and the number of rounds. */
export function Format(): JSX.Element {
  const { snapshot } = useDesk();
  const { rounds, settings, plannedRounds } = snapshot;
  const isSwiss = useSetting('system').value === 'dutch';
  const limits = { min: Math.max(1, rounds.length), max: LIMITS.rounds };
  return (
    <>
      <SelectSetting
        of="system"
        label="System"
        labels={SYSTEM_NAMES}
        hint={isSwiss ? undefined : ROUND_ROBIN_HINT}
      />
      {(isSwiss || rounds.length > 0) && (
        <NumberSetting of="rounds" label="Number of rounds" attributes={limits} />
      )}
      {isSwiss && (rounds.length === 0 || plannedRounds !== null) && (
        <SelectSetting
          of="smallField"
          label="With too few players"
          labels={SMALL_FIELD}
          hint="For a Swiss of this many rounds."
        />
      )}
      {plannedRounds !== null && (
        <p class="callout whole-row">
          With so few players, it is played as all-play-all, in {counted(settings.rounds, 'round')}.
        </p>
      )}
    </>
  );
}
