import type { Draft, Round } from '../../../shared/types.ts';
import { amend } from '../../tournament/decide/amendments.ts';
import * as drafts from '../../tournament/decide/drafts.ts';
import { report, withdrawReport } from '../../tournament/decide/reports.ts';
import { correctColours, setResult } from '../../tournament/decide/results.ts';
import { pairRound, takeBack } from '../../tournament/decide/rounds.ts';
import { type Report, reportOn } from '../../tournament/report-state.ts';
import { type Game, gameOfPlayer, roundOf, type State } from '../../tournament/state.ts';
import { draftView, reportView } from '../../tournament/views/desk.ts';
import { roundView } from '../../tournament/views/snapshot.ts';
import { done, type Handlers } from './handler.ts';

const roundIn = (state: State, round: number): Round => roundView(roundOf(state, round));
const draftIn = (state: State, round: number): Draft =>
  draftView(state, drafts.draftOf(state, round));

export const roundHandlers = {
  pairRound: async ({ round }, { change, tournaments: { engine } }) =>
    roundIn(await change((state) => pairRound(state, round, engine.pair)), round),
  takeBackRound: ({ round }, { change }) => change((state) => takeBack(state, round)).then(done),
  amendRound: async ({ round, body }, { change }) =>
    roundIn(await change((state) => amend(state, round, body)), round),

  pairDraft: async ({ round }, { change, tournaments: { engine } }) =>
    draftIn(await change((state) => drafts.pairDraft(state, round, engine.pair)), round),
  saveDraft: async ({ round, body }, { change, tournaments: { engine } }) =>
    draftIn(await change((state) => drafts.saveDraft(state, round, body, engine.pair)), round),
  discardDraft: ({ round }, { change }) =>
    change((state) => drafts.discardDraft(state, round)).then(done),
  publishDraft: async ({ round, body: { override } }, { change }) =>
    roundIn(await change((state) => drafts.publishDraft(state, round, override)), round),

  setResult: ({ round, board, body }, { change }) =>
    change((state) => setResult(state, { round, board }, body)).then(done),
  correctColours: ({ round, board, body }, { change }) =>
    change((state) => correctColours(state, { round, board }, body.white)).then(done),

  async report({ player, round, body: { claim } }, { change }) {
    const after = await change((state, now) => report(state, { player, round, claim }, now));
    const game = gameOfPlayer(roundOf(after, round), player) as Game;
    return reportView(after, reportOn(after, game) as Report, round);
  },
  withdrawReport: ({ player, round }, { change }) =>
    change((state, now) => withdrawReport(state, { player, round }, now)).then(done),
} satisfies Partial<Handlers>;
