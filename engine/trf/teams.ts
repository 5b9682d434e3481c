/** A team report loads as its players' games. What it says of teams is left out. */
import type { ParseState } from './parse-state.ts';
import type { TrfRecord } from './record.ts';

const TEAM_RECORDS = /^(013|300|310|320|330|352|362|801|802)/;
/** In a team event, the numbers and points in these are those of teams. */
const SHARED_RECORDS = /^(240|250|260|299)/;

/** The records that concern single players. If there are teams, it warns once. */
export function withoutTeams(records: TrfRecord[], state: ParseState): TrfRecord[] {
  const withCode = (code: RegExp): TrfRecord | undefined =>
    records.find(({ text }) => code.test(text));
  const teamType = withCode(/^192.*TEAM/i);
  const first = withCode(/^(013|310)/) ?? teamType;
  const others = records.filter((it) => !TEAM_RECORDS.test(it.text) && it !== teamType);
  if (!first) return others;
  // An event for single players may list teams too, for a prize.
  const isTeamEvent = teamType ?? (!withCode(/^192 +\S/) && withCode(/^(3[1-6]\d|092.*team)/i));
  state.hasTeams = true;
  state.diagnostics.warn(
    { line: first.line, column: 1, field: 'teams' },
    'teams are left out: players are paired singly',
  );
  return isTeamEvent ? others.filter(({ text }) => !SHARED_RECORDS.test(text)) : others;
}
