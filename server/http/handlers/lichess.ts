import { accountOf } from '../../integrations/lichess/accounts.ts';
import { applyChecks } from '../../integrations/lichess/checks.ts';
import { pause, takeAllowance } from '../../integrations/lichess/limits.ts';
import { answer, nameKey, proofKey } from '../../integrations/lichess/questions.ts';
import { leaseWork } from '../../integrations/lichess/work.ts';
import { setSiteDown, takeSighting } from '../../tournament/decide/sightings.ts';
import { locateGame } from '../../tournament/state.ts';
import { done, type Handlers, untilCallerLeaves } from './handler.ts';

export const lichessHandlers = {
  leaseWork: ({ body }, context) => leaseWork(context, body, untilCallerLeaves(context)),
  takeAllowance: async ({ body }, { store }) => ({ waitSeconds: await takeAllowance(store, body) }),
  pauseWork: ({ body }, { store }) => pause(store, body.seconds),

  async sendAnswers({ body: { accounts, proofs } }, context) {
    await answer(context.store, [
      ...accounts.map((account) => ({ key: nameKey(account.name), account })),
      ...proofs.map(({ id, account }) => ({ key: proofKey(id), account })),
    ]);
    await applyChecks(context, accounts, context.actor);
  },

  sendSighting: ({ game: id, body }, { change, store }) =>
    change(async (state, now) => {
      const { game } = locateGame(state, id) ?? {};
      if (!game) return [];
      const [white, black] = await Promise.all(
        [game.white, game.black].map(
          async (it) => (await accountOf(store, state, it))?.name ?? null,
        ),
      );
      return takeSighting(state, id, body, { white, black }, now);
    }).then(done),

  setSiteStatus: ({ body }, { change }) =>
    change((state) => setSiteDown(state, body.down)).then(done),
} satisfies Partial<Handlers>;
