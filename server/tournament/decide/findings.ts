/** How a pairing made or changed by hand stands to the rules. */
import { systemOf } from '../../../engine/systems.ts';
import type { Finding, Pairs, PlayerId } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import { describeFinding } from '../sentences/findings.ts';
import { type Player, playerOf, playersToPair, type State } from '../state.ts';
import { idByNumber, toEngine, toNumbers } from '../to-engine.ts';
import { playersIn } from './rounds.ts';

/** How many boards a message names one by one. */
const MAX_NAMED = 12;

export function refuseMalformed(state: State, pairs: Pairs, eligible: Player[]): void {
  const free = new Set(eligible.map(({ id }) => id));
  const seen = new Set<PlayerId>();
  for (const id of playersIn(pairs)) {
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
  return systemOf(state.settings)
    .breaches(toEngine(state), toNumbers(state, pairs), { round })
    .map(({ kind, article, players, due }) => ({
      code: 'breach',
      obstacle: kind,
      article,
      players: players.map(id),
      ...(due && { due: { ...due, players: due.players.map(id) } }),
    }));
}

export function refuseBreaches(state: State, findings: Finding[]): void {
  const broken = findings
    .map((finding) => describeFinding(state, finding))
    .filter(({ grade }) => grade === 'breaks');
  if (broken.length === 0) return;
  const texts = broken.slice(0, MAX_NAMED).map(({ text }) => text);
  const cause = `This pairing breaks an absolute criterion. ${texts.join(' ')}`;
  const players = broken.flatMap((finding) => finding.players);
  throw new Refusal('needs-override', `${cause} Change it, or give a reason to override.`, {
    players,
  });
}

export function unpairedIn(state: State, pairs: Pairs): PlayerId[] {
  const paired = new Set(playersIn(pairs));
  return playersToPair(state).flatMap(({ id }) => (paired.has(id) ? [] : id));
}

/** Where the next round, as drafted, differs from the system's. */
export function departuresOf(state: State, pairs: Pairs, proposal: Pairs | null): Finding[] {
  const findings: Finding[] = proposal ? differences(pairs, proposal) : [{ code: 'no-proposal' }];
  const leftOutAnyway = new Set(proposal && unpairedIn(state, proposal));
  const unpaired = unpairedIn(state, pairs).filter((id) => !leftOutAnyway.has(id));
  if (unpaired.length > 0) findings.push({ code: 'left-out', players: unpaired });
  const isReordered = pairs.boards.some(({ white }, i) => white !== proposal?.boards[i]?.white);
  return findings.length === 0 && isReordered ? [{ code: 'other-order' }] : findings;
}

function differences(pairs: Pairs, proposal: Pairs): Finding[] {
  const blacks = new Map(proposal.boards.map(({ white, black }) => [white, black]));
  const whites = new Map(proposal.boards.map(({ white, black }) => [black, white]));
  const proposedFor = (id: PlayerId): PlayerId | null => blacks.get(id) ?? whites.get(id) ?? null;
  const changed = pairs.boards
    .map(({ white, black }, index) => ({ board: index + 1, white, black }))
    .filter(({ white, black }) => blacks.get(white) !== black);
  const findings = changed.slice(0, MAX_NAMED).map((board): Finding => {
    if (whites.get(board.white) === board.black) return { code: 'other-colours', ...board };
    const proposed = { white: proposedFor(board.white), black: proposedFor(board.black) };
    return { code: 'other-opponents', ...board, proposed };
  });
  if (changed.length > MAX_NAMED) {
    findings.push({ code: 'more-boards', boards: changed.slice(MAX_NAMED) });
  }
  if (pairs.bye !== null && pairs.bye !== proposal.bye) {
    findings.push({ code: 'other-bye', player: pairs.bye, proposed: proposedFor(pairs.bye) });
  }
  return findings;
}
