/** Asking a member for their Lichess account, and what they can do when it is refused. */
import { ButtonStyle } from 'discord.js';
import { ApiError } from '../../../shared/index.ts';
import { makeButtonId } from '../buttons/ids.ts';
import { quoted } from '../input/typed.ts';
import type { Form } from '../interactions/form.ts';
import { escapeText } from '../text/escape.ts';
import { smallPrint } from '../text/format.ts';
import { type Button, lines, type Message } from '../text/message.ts';
import type { Tournament } from '../tournament.ts';
import { organiserMention, titleOf } from './names.ts';

const { Primary, Secondary } = ButtonStyle;

const REFUSALS = ['no-such-account', 'account-taken', 'barred', 'needs-proof'];

export const PROOF_NOTE = 'It gives me no rights over the account. The link works for 15 minutes.';

export function isAccountRefusal(error: unknown): error is ApiError {
  return error instanceof ApiError && REFUSALS.includes(error.code);
}

/** A `rating` that was given with `/join` travels in the ids until the member is entered. */
export function accountForm(id: string, rating?: number): Form {
  return {
    id: makeButtonId('account', id, rating ?? ''),
    title: 'Your games are played on Lichess',
    label: 'Your Lichess name',
    description: 'I ask only once. If you have no account, leave it empty: you can still play.',
    maxLength: 80,
  };
}

export function accountButton({ id }: Tournament, label: string, rating?: number): Button {
  return { label, id: accountForm(id, rating).id, style: Secondary };
}

export function proofButton(url: string): Button {
  return { label: 'Sign in to Lichess', url };
}

/** In place of the form, when the server was too slow for one or the button is older than the clock. */
export function accountQuestion(tournament: Tournament, rating?: number): Message {
  return {
    content: `${titleOf(tournament)} is played on Lichess. To join, tell me your name there.`,
    buttons: [nameButtons(tournament, 'Give my Lichess name', rating)],
  };
}

export function notANameMessage(tournament: Tournament, typed: string, rating?: number): Message {
  return {
    content:
      `${quoted(typed)} isn't a Lichess name, which has only letters, digits, - and _. ` +
      'Type the name alone, or paste the address of your Lichess profile.',
    buttons: [nameButtons(tournament, 'Try again', rating)],
  };
}

export function refusalMessage(
  tournament: Tournament,
  { code, message }: ApiError,
  { rating, proofUrl }: { rating?: number; proofUrl: string | null },
): Message {
  const cause = escapeText(message);
  const organiser = tournament.binding.organiser ? organiserMention(tournament) : 'an organiser';
  const proof = proofUrl ? [proofButton(proofUrl)] : [];
  const another = accountButton(tournament, 'Give another name', rating);
  if (code === 'no-such-account') {
    return { content: cause, buttons: [nameButtons(tournament, 'Try again', rating)] };
  }
  if (code === 'barred') {
    return { content: cause, buttons: [[{ ...another, label: 'That is not my account' }]] };
  }
  const next =
    code === 'needs-proof'
      ? 'When you come back from Lichess, you are in.'
      : proofUrl
        ? 'If it is yours, sign in to Lichess, and you are entered with it.'
        : `If it is yours, tell ${organiser}.`;
  const buttons = code === 'needs-proof' ? proof : [...proof, another];
  return {
    content: lines(`${cause} ${next}`, proofUrl && smallPrint(PROOF_NOTE)),
    buttons: buttons.length > 0 ? [buttons] : [],
  };
}

function nameButtons(tournament: Tournament, label: string, rating?: number): Button[] {
  const id = makeButtonId('no-account', tournament.id, rating ?? '');
  const none: Button = { label: 'I have no account', id, style: Secondary };
  return [
    { label, id: accountForm(tournament.id, rating).id, style: Primary },
    ...(tournament.settings.requireProof ? [] : [none]),
  ];
}
