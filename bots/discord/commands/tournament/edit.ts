import { roleMention } from 'discord.js';
import { hasRoundsLeft, listed, openBoards } from '../../../../shared/index.ts';
import { UserError } from '../../errors.ts';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, requireNotOver } from '../../interactions/lookup.ts';
import { accountWarnings } from '../../messages/account-warnings.ts';
import { nameOf, titleOf } from '../../messages/names.ts';
import { formatText, gamesText, statusText } from '../../messages/status.ts';
import { fullTimestamp } from '../../text/format.ts';
import { lines } from '../../text/message.ts';
import {
  isEntered,
  isOnLichess,
  loadTournament,
  type Tournament,
  usableAccountOf,
} from '../../tournament.ts';
import {
  readChosen,
  rememberZone,
  settingOptions,
  suggestSettings,
  timesAsRead,
} from './settings.ts';

const MAX_NAMES = 8;

export const edit: Command = {
  name: 'edit',
  description: 'Change the name, start, rounds or anything else. The entries are kept',
  options: settingOptions({ required: false }),
  suggest: suggestSettings,

  async run(request, options) {
    const { server } = request;
    const before = requireNotOver(await findAsOrganiser(request));
    const { id, rounds } = before;
    const chosen = await readChosen(request, options, before.settings);
    const { settings, startsAt, zone } = chosen;
    const role = options.text('role');
    const isPlaying = openBoards(rounds.at(-1)).length > 0;
    if (Object.keys(settings).length === 0 && !role && !zone) {
      throw new UserError('Say what to change, as in `/tournament edit start:in 30 minutes`.');
    }
    if (startsAt && (isPlaying || !hasRoundsLeft(before))) {
      throw new UserError(
        `Round ${rounds.length} has begun, so nothing was changed. ` +
          'To give it more time, use `/tournament extend`.',
      );
    }
    await server.changeSettings({ id, body: settings });
    if (startsAt) await server.setSchedule({ id, body: { startsAt } });
    if (role) await server.changeBinding({ id, body: { role } });
    await rememberZone(request, options, chosen);

    const tournament = await loadTournament(server, id);
    return lines(
      `${titleOf(tournament)} is changed.`,
      formatText(tournament),
      gamesText(tournament.settings),
      settings.play !== undefined && playChangeText(before, tournament),
      startsAt && !tournament.paused
        ? `Round ${rounds.length + 1} is paired on ${fullTimestamp(startsAt)}.`
        : statusText(tournament),
      isPlaying &&
        settings.roundSeconds !== undefined &&
        'The new length applies from the next round. For this one, use `/tournament extend`.',
      role && `Members with the role ${roleMention(role)} are organisers too.`,
      timesAsRead(tournament.settings, options, chosen),
      ...(options.text('open-to') ? accountWarnings(tournament) : []),
    );
  },
};

function playChangeText(before: Tournament, tournament: Tournament): string | null {
  const { settings, players, rounds } = tournament;
  if (!settings.play) {
    const deadline = before.settings.roundSeconds && !settings.roundSeconds;
    return (
      'There is no time control: players arrange their games, and report them.' +
      (deadline ? ' A round has no deadline, unless you give a `round-length`.' : '')
    );
  }
  if (!isOnLichess(tournament)) return null;
  const without = players.filter((it) => isEntered(it) && !usableAccountOf(tournament, it.id));
  const names = without.map(({ id }) => nameOf(tournament, id));
  const isRelinked = openBoards(rounds.at(-1)).some(({ online }) => online?.status === 'ordered');
  const text = lines(
    isRelinked && 'Games that have not begun get a new link.',
    names.length > 0 &&
      `I have no Lichess account for ${listed(names, MAX_NAMES)}. To give one, they press **Join** again.`,
  );
  return text || null;
}
