/** The players' Lichess accounts, as the desk speaks of them. */
import type { Account, Desk, Player, PlayerId, Snapshot } from '../../../../shared/index.ts';
import type { DeskContext } from '../context.ts';
import { namesOf } from '../player-names.ts';

const BADGES: Record<Account['status'], string | null> = {
  unchecked: 'Unchecked',
  good: null,
  marked: 'Marked',
  closed: 'Closed',
  missing: 'Not found',
};

const SENTENCES: Record<Account['status'], string> = {
  unchecked: 'Not checked with Lichess yet.',
  good: 'Found on Lichess.',
  marked: 'Lichess has marked it for breaking its terms.',
  closed: 'It is closed, so their games get no link.',
  missing: 'Lichess has no account of this name. Check the spelling.',
};

export function isOnLichess({ settings }: Snapshot): boolean {
  return settings.play?.site === 'lichess';
}

export function accountsByPlayer({ accounts = [] }: Desk): Map<PlayerId, Account> {
  return new Map(accounts.map((account) => [account.player, account]));
}

export function isFlagged(account: Account | undefined): boolean {
  return account !== undefined && account.status !== 'good' && account.status !== 'unchecked';
}

export function accountBadge(account: Account | undefined): string | null {
  if (!account) return 'No account';
  return BADGES[account.status] ?? (account.proven ? 'Proven' : null);
}

export function describeAccount(account: Account | undefined): string {
  if (!account) return 'Without one, their games get no link.';
  return `${SENTENCES[account.status]}${account.proven ? ' The player has proven it.' : ''}`;
}

/** Of the players who are still to be paired, those whose account is in one of these states. */
export function playersWith(
  { snapshot, desk }: DeskContext,
  ...states: (Account['status'] | 'none')[]
): Player[] {
  const accounts = accountsByPlayer(desk);
  return snapshot.players.filter(
    ({ id, status }) =>
      (status === 'active' || status === 'expected') &&
      states.includes(accounts.get(id)?.status ?? 'none'),
  );
}

/** The server withdraws them as the rule comes in. Those brought back since go one by one. */
export function barMarked(context: DeskContext): Promise<unknown> {
  const { id, api, snapshot, run } = context;
  const players = playersWith(context, 'marked', 'closed').map((player) => player.id);
  if (snapshot.settings.barMarked) return withdrawAll(context, players);
  const bar = (barMarked: boolean): Promise<unknown> =>
    api.changeSettings({ id, body: { barMarked } });
  const withdrawn = players.length > 0 ? ` ${withdrawnSentence(snapshot, players)}` : '';
  return run(() => bar(true), {
    message: `Closed and marked accounts are barred.${withdrawn}`,
    undo: () => bar(false).then(() => rejoinAll(context, players)),
  });
}

export function withdrawAll(context: DeskContext, players: PlayerId[]): Promise<unknown> {
  const { id, api, snapshot, run } = context;
  return run(() => Promise.all(players.map((player) => api.withdraw({ id, player }))), {
    message: withdrawnSentence(snapshot, players),
    undo: () => rejoinAll(context, players),
  });
}

function rejoinAll({ id, api }: DeskContext, players: PlayerId[]): Promise<unknown> {
  return Promise.all(players.map((player) => api.rejoin({ id, player })));
}

function withdrawnSentence(snapshot: Snapshot, players: PlayerId[]): string {
  return `Withdrawn: ${namesOf(snapshot, players, 4)}.`;
}
