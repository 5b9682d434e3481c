/** A file is held to the limits that a form is. It is not refused for them: it is cut, and says so. */
import { listed, plural } from '../../engine/english.ts';
import type { EventDetails, ParsedTrf } from '../../engine/index.ts';
import { quoted } from '../../engine/plain-text.ts';
import { LIMITS } from '../../shared/limits.ts';
import { sharedFideIds } from './decide/identity.ts';

export function withinLimits({ tournament, warnings: earlier }: ParsedTrf): ParsedTrf {
  const warnings = [...earlier];
  const cut = (text: string, length: number): string => {
    if (text.length <= length) return text;
    warnings.push(`${quoted(text)} is too long, and was cut to ${length} characters.`);
    // The cut must not leave half of a character that takes two code units.
    return text
      .slice(0, length)
      .replace(/\p{Cs}$/u, '')
      .trimEnd();
  };
  const cutDetail = (text: string): string => cut(text, LIMITS.detailLength);

  const { deputyArbiters, roundDates, ...lines } = tournament.details;
  const details: EventDetails = {
    ...Object.fromEntries(Object.entries(lines).map(([key, text]) => [key, cutDetail(text)])),
    ...(deputyArbiters && {
      deputyArbiters: deputyArbiters.slice(0, LIMITS.deputyArbiters).map(cutDetail),
    }),
    ...(roundDates && { roundDates }),
  };
  if (deputyArbiters && deputyArbiters.length > LIMITS.deputyArbiters) {
    warnings.push(`Only the first ${LIMITS.deputyArbiters} deputy arbiters were kept.`);
  }
  const name = cut(tournament.name, LIMITS.nameLength);
  const players = tournament.players.map((it) => ({
    ...it,
    name: cut(it.name, LIMITS.nameLength),
  }));
  const shared = new Set(sharedFideIds(players).map(({ other }) => String(other.fideId)));
  if (shared.size > 0) {
    const ids = `FIDE ${plural(shared.size, 'id')} ${listed([...shared])}`;
    warnings.push(`More than one player has the ${ids}. Correct that before the rating report.`);
  }
  return { tournament: { ...tournament, name, details, players }, warnings };
}
