import { handleForgetButton } from '../commands/forget-me.ts';
import {
  accountButtonForm,
  handleAccountAnswer,
  handleJoinButton,
  handleNoAccountButton,
  joinButtonForm,
} from '../commands/join.ts';
import { handleLeaveButton } from '../commands/leave.ts';
import { handlePlayButton } from '../commands/pairing.ts';
import { handleCancelButton } from '../commands/tournament/cancel.ts';
import { handleFinishButton } from '../commands/tournament/finish.ts';
import type { ButtonForm, ButtonHandler } from '../interactions/command.ts';
import { handleCheckInButton } from './check-in.ts';
import { handleConflictButton } from './conflict.ts';
import { type ButtonAction, CONFLICT_ACTION } from './ids.ts';
import { handleByHandButton, handleReportButton, handleTakeBackButton } from './report.ts';

const HANDLERS: Record<ButtonAction, ButtonHandler> = {
  join: handleJoinButton,
  account: handleAccountAnswer,
  'no-account': handleNoAccountButton,
  leave: handleLeaveButton,
  'check-in': handleCheckInButton,
  play: handlePlayButton,
  'by-hand': handleByHandButton,
  report: handleReportButton,
  'take-back': handleTakeBackButton,
  [CONFLICT_ACTION]: handleConflictButton,
  finish: handleFinishButton,
  cancel: handleCancelButton,
  forget: handleForgetButton,
};

const FORMS: Partial<Record<ButtonAction, ButtonForm>> = {
  join: joinButtonForm,
  account: accountButtonForm,
};

export function findButtonForm(action: string): ButtonForm | undefined {
  return Object.hasOwn(FORMS, action) ? FORMS[action as ButtonAction] : undefined;
}

export function findButtonHandler(action: string): ButtonHandler | undefined {
  return Object.hasOwn(HANDLERS, action) ? HANDLERS[action as ButtonAction] : undefined;
}
