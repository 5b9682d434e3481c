/** How a pairing made or changed by hand stands to the rules. */

import { counted, listed } from '../../../engine/english.ts';
import { breaches } from '../../../engine/index.ts';
import type { Draft, Finding, Pairs, Player, PlayerId } from '../../../shared/types.ts';
import { Refusal } from '../refusal.ts';
import { nameOf, playerOf, playersDue, type State } from '../state.ts';
import { idByNumber, toEngine, toNumbers } from '../to-engine.ts';
import { seated } from './rounds.ts';

const MOST_NAMED = 12;

export function refuseMalformed(state: State, pairs: Pairs, eligible: Player[]): void {
  const free = new Set(eligible.map(({ id }) => id));
  const seen = new Set<PlayerId>();
  for (const id of seated(pairs)) {
    const { name } = playerOf(state, id);
    if (seen.has(id) || !free.has(id)) {
      const cause = seen.has(id) ? 'is paired twice' : 'is not due to play in this round';
      throw new Refusal('invalid', `${name} ${cause}.`, { players: [id] });
    }
    seen.add(id);
  }
}

export function breachesOf(state: State, pairs: Pairs, round: number): Finding[] {
  const id = idByNumber(state);
  return breaches(toEngine(state), toNumbers(state, pairs), { round }).map(
    ({ article, text, players }) => ({ grade: 'breaks', article, text, players: players.map(id) }),
  );
}

export function refuseBreaches(findings: Finding[]): void {
  const broken = findings.filter(({ grade }) => grade === 'breaks');
  if (broken.length === 0) return;
  const texts = broken.slice(0, MOST_NAMED).map(({ text }) => text);
  const cause = `This pairing breaks an absolute criterion. ${texts.join(' ')}`;
  const players = broken.flatMap((finding) => finding.players);
  throw new Refusal('needs-override', `${cause} Change it, or give a reason to override.`, {
    players,
  });
}

export function worstGrade(findings: Finding[]): Draft['grade'] {
  const grades = ['breaks', 'departs', 'harmless'] as const;
  return grades.find((grade) => findings.some((finding) => finding.grade === grade)) ?? null;
}

export function unpairedIn(state: State, pairs: Pairs): PlayerId[] {
  const taken = new Set(seated(pairs));
  return playersDue(state).flatMap(({ id }) => (taken.has(id) ? [] : id));
}

/** Where the next round, as drafted, differs from the system's. */
export function departuresOf(state: State, pairs: Pairs, proposal: Pairs | null): Finding[] {
  const findings = proposal
    ? differences(state, pairs, proposal)
    : [departure('The system gives no pairing for this round, so it is made by hand.')];
  const unpaired = unpairedIn(state, pairs);
  if (unpaired.length > 0) {
    const names = listed(unpaired.map((id) => nameOf(state, id)));
    findings.push(departure(`Left out, with a zero-point bye: ${names}.`, unpaired));
  }
  const isReordered = pairs.boards.some(({ white }, i) => white !== proposal?.boards[i]?.white);
  if (findings.length > 0 || !isReordered) return findings;
  const text = "The games are the system's, on other boards.";
  return [{ grade: 'harmless', article: null, text, players: [] }];
}

function differences(state: State, pairs: Pairs, proposal: Pairs): Finding[] {
  const name = (id: PlayerId): string => nameOf(state, id);
  const blacks = new Map(proposal.boards.map(({ white, black }) => [white, black]));
  const whites = new Map(proposal.boards.map(({ white, black }) => [black, white]));
  const gives = (id: PlayerId): string => {
    const opponent = blacks.get(id) ?? whites.get(id);
    return `${name(id)} ${opponent ? `a game with ${name(opponent)}` : 'the bye'}`;
  };
  const findings = pairs.boards.flatMap(({ white, black }, index) => {
    if (blacks.get(white) === black) return [];
    const instead =
      whites.get(white) === black ? `${name(black)} White` : `${gives(white)}, and ${gives(black)}`;
    return [departure(`Board ${index + 1}: the system gives ${instead}.`, [white, black])];
  });
  const rest = findings.splice(MOST_NAMED);
  if (rest.length > 0) {
    const players = rest.flatMap((finding) => finding.players);
    findings.push(
      departure(`The system differs on ${counted(rest.length, 'more board')}.`, players),
    );
  }
  if (pairs.bye !== null && pairs.bye !== proposal.bye) {
    findings.push(departure(`The bye: the system gives ${gives(pairs.bye)}.`, [pairs.bye]));
  }
  return findings;
}

function departure(text: string, players: PlayerId[] = []): Finding {
  return { grade: 'departs', article: null, text, players };
}
