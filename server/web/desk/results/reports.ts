import { type Claim, type Colour, formatResult, type Report } from '../../../../shared/index.ts';
import { formatTime } from '../../common/formatting.ts';
import { serverTime } from '../../common/server-time.ts';

const CLAIMS: Record<Claim, string> = {
  win: 'reports a win',
  draw: 'reports a draw',
  loss: 'reports a loss',
  'no-show': 'says that the opponent did not come',
  dispute: 'objects',
};

const TAGS: Partial<Record<Claim, string>> = {
  win: 'says won',
  draw: 'says draw',
  loss: 'says lost',
  dispute: 'objects',
};

/** What is reported of one player, short enough to stand beside their name. */
export function claimTag(report: Report | undefined, colour: Colour): string | undefined {
  if (!report || report.state === 'recorded') return undefined;
  const own = report[colour];
  const isMissed = report[colour === 'white' ? 'black' : 'white'] === 'no-show';
  return (own && TAGS[own]) ?? (isMissed ? 'absent?' : undefined);
}

/** What a board's players have said, and what comes of it. */
export function describeReport(report: Report | undefined): string | undefined {
  if (!report || report.state === 'recorded') return undefined;
  const { white, black, state, result, confirmsAt, closesAt } = report;
  const claims = [white && `White ${CLAIMS[white]}.`, black && `Black ${CLAIMS[black]}.`];
  const message = claims.filter(Boolean).join(' ');
  if (state === 'conflict') {
    const by = closesAt ? ` by ${formatTime(closesAt, serverTime())}` : '';
    return `${message} Enter the right result${by}.`;
  }
  if (confirmsAt === null) return message;
  const when = formatTime(confirmsAt, serverTime());
  return `${message} It counts as ${formatResult(result)} at ${when}, unless the opponent objects.`;
}
