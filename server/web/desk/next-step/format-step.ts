import {
  counted,
  isRoundRobin,
  isSmallField,
  roundRobinLength,
  type SystemName,
  smallFieldFormat,
} from '../../../../shared/index.ts';
import type { DeskContext } from '../context.ts';
import { changeSetting } from '../settings/setting.tsx';

interface FormatStep {
  note: string | null;
  actions: Record<string, () => unknown>;
}

/** Before round 1: what these players will play, or could play instead, where that follows from their number. */
export function formatStep(context: DeskContext, players: number, expected: number): FormatStep {
  const { settings, plannedRounds } = context.snapshot;
  if (isRoundRobin(settings) && plannedRounds === null) {
    const rounds = roundRobinLength(players, settings.system === 'round-robin' ? 1 : 2);
    const format = describe(players, settings.system, rounds);
    return { note: `They will play ${format}. Entries close with round 1.`, actions: {} };
  }
  const planned = plannedRounds ?? settings.rounds;
  if (!isSmallField(players, planned)) return { note: null, actions: {} };
  const { system, rounds } = smallFieldFormat(players, planned);
  const format = describe(players, system, rounds);
  if (settings.smallField === 'round-robin')
    return { note: `They will play ${format}. Latecomers can still enter.`, actions: {} };
  // Early in check-in, every field is small.
  if (expected > players) return { note: null, actions: {} };
  const accept = (): Promise<unknown> =>
    changeSetting(context, 'smallField', 'round-robin', 'A small field plays all-play-all.');
  return {
    note: `Instead of a Swiss, they can play ${format}.`,
    actions: { [players === 2 ? 'Play a match' : 'Switch to all-play-all']: accept },
  };
}

function describe(players: number, system: SystemName, rounds: number): string {
  if (players === 2) return `a match of ${counted(rounds, 'game')}`;
  const times = system === 'round-robin' ? 'once' : 'twice';
  return `all-play-all: everyone meets ${times}, in ${counted(rounds, 'round')}`;
}
