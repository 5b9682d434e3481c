/** What the tournament needs of its arbiter now. */
import { type Draft, openBoards, type Player, type Round } from '../../../../shared/index.ts';
import { navigate } from '../../common/router.tsx';
import type { Workplace } from '../context.ts';
import { downloadReport } from '../downloads.ts';
import { pairByHand, pairBySystem, publishDraft, saveDraft } from '../pairing/commands.tsx';
import { reopen } from '../settings/ending.tsx';
import { count, listed, namesOf } from '../wording.ts';

const BRING_BACK = 'You can bring them back under Players.';

interface NextStep {
  title: string;
  /** What the arbiter should know before taking it. */
  notes?: (string | false | null)[];
  /** By label, the main one first. */
  actions: Record<string, () => unknown>;
}

/** `view` is the address after `/desk/`: no step leads to where the arbiter already is. */
export function nextStep(workplace: Workplace, view: string): NextStep {
  const { snapshot, desk } = workplace;
  const last = snapshot.rounds.at(-1);
  const goTo: GoTo = (label, target) =>
    view === target ? {} : { [label]: () => navigate(workplace.pathTo(target)) };

  if (snapshot.status === 'cancelled') {
    return { title: 'The tournament is cancelled.', actions: { Reopen: () => reopen(workplace) } };
  }
  if (snapshot.status === 'finished') return whenOver(workplace, goTo);
  if (last && openBoards(last).length > 0) return whilePlaying(workplace, last, goTo);
  if (snapshot.rounds.length >= snapshot.settings.rounds) return whileAdjourned(workplace, goTo);
  if (!desk.draft) return beforePairing(workplace, goTo);
  if (view === 'draft') return atDraft(workplace, desk.draft);
  return { title: `Round ${desk.draft.round} is a draft.`, actions: goTo('Review it', 'draft') };
}

type GoTo = (label: string, view: string) => NextStep['actions'];

function whenOver(workplace: Workplace, goTo: GoTo): NextStep {
  const { city, startDate, chiefArbiter } = workplace.snapshot.settings.details;
  const lacking = [!city && 'city', !startDate && 'dates', !chiefArbiter && 'chief arbiter'];
  const missing = lacking.filter((field) => field !== false);
  return {
    title: 'The tournament is over.',
    notes: [missing.length > 0 && `For a rated event, give the ${listed(missing)} under Export.`],
    actions: {
      'Download the rating report': () => downloadReport(workplace),
      ...goTo('Final standings', 'standings'),
    },
  };
}

function whilePlaying({ desk }: Workplace, last: Round, goTo: GoTo): NextStep {
  const { round, boards } = last;
  const open = openBoards(last).map(({ board }) => board);
  const disputed = desk.reports.filter(({ state }) => state === 'conflict');
  const isFresh = open.length === boards.length;
  const which = open.length > 5 ? `${open.length} results` : boardsNamed(open);
  return {
    title: `Round ${round} waits for ${which}.`,
    notes: [
      disputed.length > 0 &&
        `The players’ reports conflict on ${boardsNamed(disputed.map(({ board }) => board))}.`,
    ],
    actions: {
      ...goTo('Enter results', `round/${round}`),
      ...(isFresh && goTo('Print the pairings', 'print')),
    },
  };
}

function boardsNamed(boards: number[]): string {
  return `${boards.length === 1 ? 'board' : 'boards'} ${listed(boards)}`;
}

function unfinishedGames({ snapshot }: Workplace): { round: number; board: number }[] {
  return snapshot.rounds.flatMap(({ round, boards }) =>
    boards
      .filter(({ result }) => result === 'adjourned' || result === null)
      .map(({ board }) => ({ round, board })),
  );
}

function whileAdjourned(workplace: Workplace, goTo: GoTo): NextStep {
  const [{ round, board }] = unfinishedGames(workplace);
  return {
    title: `Round ${round}, board ${board} still needs its result.`,
    actions: goTo('Enter it', `round/${round}`),
  };
}

function beforePairing(workplace: Workplace, goTo: GoTo): NextStep {
  const { snapshot, desk } = workplace;
  const round = snapshot.rounds.length + 1;
  const withStatus = (wanted: Player['status']): string[] =>
    snapshot.players.filter(({ status }) => status === wanted).map(({ id }) => id);
  const active = withStatus('active').length;
  const expected = withStatus('expected').length;
  if (active < 2) {
    const toEnter =
      snapshot.players.length === 0
        ? 'Start with the entry list.'
        : 'A round takes at least two players.';
    const title = expected > 0 ? 'Check the players in.' : toEnter;
    return { title, actions: goTo('Go to the players', 'players') };
  }
  const playedLast = snapshot.rounds.at(-1)?.boards.flatMap(({ white, black }) => [white, black]);
  const absent = withStatus('absent').filter((id) => playedLast?.includes(id));
  const adjourned = unfinishedGames(workplace).length;
  return {
    title:
      round === 1
        ? `${count(active, 'player')} ready for round 1.`
        : `Round ${round - 1} is complete.`,
    notes: [
      snapshot.stalled && `Automatic pairing has stopped. ${snapshot.stalled}`,
      expected > 0 &&
        `${count(expected, 'player has', 'players have')} not checked in, and will not be paired.`,
      absent.length > 0 &&
        `Lost by forfeit, so no longer paired: ${namesOf(snapshot, absent, 4)}. ${BRING_BACK}`,
      adjourned > 0 &&
        `${count(adjourned, 'unfinished game is', 'unfinished games are')} paired as drawn.`,
      ...desk.warnings,
    ],
    actions: {
      [`Pair round ${round}`]: () => pairBySystem(workplace),
      'Pair by hand': () => pairByHand(workplace),
    },
  };
}

function atDraft(workplace: Workplace, draft: Draft): NextStep {
  const { round, stale, unpaired } = draft;
  if (stale) {
    const keep = (): Promise<unknown> =>
      workplace.run(() => saveDraft(workplace, draft), { said: 'The draft is kept.' });
    return {
      title: 'Entries, results or settings have changed since this draft.',
      actions: { 'Pair again': () => pairBySystem(workplace), 'Keep the draft': keep },
    };
  }
  return {
    title: 'Only arbiters see this draft.',
    notes: [
      !draft.grade &&
        `As the Dutch system pairs it (${workplace.snapshot.settings.rules} edition).`,
      unpaired.length > 0 && `${count(unpaired.length, 'player is', 'players are')} unpaired.`,
    ],
    actions: { [`Publish round ${round}`]: () => publishDraft(workplace, draft) },
  };
}
