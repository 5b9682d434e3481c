/** Calls every route, in an order in which each succeeds. */
export async function callEveryRoute(call: (name: string, input?: object) => Promise<any>) {
  const binding = { guild: '1', channel: '2', organiser: '3' };
  const { id } = await call('createTournament', {
    body: { name: 'Tour', rounds: 3, registration: true, binding },
  });
  const boards = [{ white: 'p1', black: 'p2' }];
  const steps: [string, unknown?, object?][] = [
    ['joinMember', { name: 'Ada' }],
    ['addPlayer', { name: 'Bo' }],
    ['register', { name: 'Cy' }],
    ['previewEntries', 'Di'],
    ['importEntries', 'Di'],
    ['removePlayer', undefined, { player: 'p4' }],
    ['changePlayers', { edit: [{ id: 'p2', club: 'Oslo' }], remove: ['p4'] }],
    ['editPlayer', { rating: 1500 }],
    ['checkIn', { present: true }],
    ['checkInMany', { present: true }],
    ['changeSettings', { details: { city: 'Oslo' } }],
    ['setSchedule', { startsAt: 1 }],
    ['announce', { text: 'Welcome.' }],
    ['setForbidden', { groups: [{ players: ['p1', 'p3'] }] }],
    ['requestBye', { kind: 'half' }, { round: 3 }],
    ['pairDraft'],
    ['discardDraft'],
    ['saveDraft', { boards, bye: null }],
    ['explainDraft'],
    ['getDesk'],
    ['publishDraft', {}],
    ['amendRound', { boards, bye: 'p3', override: 'A slip.' }],
    ['sendFeed', '[White "Ada"]\n[Black "Bo"]\n\n1. e4 e5 1-0\n\n[White "X"]\n[Black "Y"]\n\n*'],
    ['getFeed'],
    ['getGames'],
    ['exportPgn'],
    ['setAccount', { name: 'ada' }],
    ['changePlayers', { edit: [{ id: 'p2', lichess: 'bo' }] }],
    ['changeSettings', { play: { site: 'lichess', minutes: 5, increment: 3 } }],
    ['startProof'],
    ['startMemberProof', { name: 'Ada' }],
    ['leaseWork', { runner: 'one' }],
    ['takeAllowance', { runner: 'one', kind: 'names', count: 2 }],
    ['sendAnswers', { accounts: [{ name: 'Ada', status: 'good', ratings: {} }] }],
    ['sendSighting', { state: 'expired', link: 'abcd1234' }],
    ['sendMoves', { games: [] }],
    ['setSiteStatus', { down: true }],
    ['pauseWork', { seconds: 0 }],
    ['report', { claim: 'win' }],
    ['getDiscordView'],
    ['withdrawReport'],
    ['changeBinding', { role: '5' }],
    ['changeGuild', { timeZone: 'Europe/Oslo' }],
    ['correctColours', { white: 'p2' }],
    ['setResult', { result: '1-0' }],
    ['adjustPoints', { round: 1, points: -0.5 }],
    ['pairRound', undefined, { round: 2 }],
    ['takeBackRound', undefined, { round: 2 }],
    ['cancelBye', undefined, { round: 3 }],
    ['issueArbiterToken', { replace: false }],
    ['changeMember', { notify: false }],
    ['leaseNotices', { lane: 'channel', limit: 9, seconds: 1 }],
    ['settleNotices', { notices: [] }],
    ...`explainRound withdraw rejoin issuePlayerToken getMe getServer startDemo listTournaments finish
      reopen cancel getTournament getHistory getStandings getCrosstable getPlayerCard exportCsv
      exportWorkbook getChannel getGuild reportCardDeleted getMember forgetMember`
      .split(/\s+/)
      .map((name): [string] => [name]),
  ];
  const params = {
    id,
    player: 'p1',
    round: 1,
    board: 1,
    game: 'g1',
    user: '7',
    channel: '2',
    guild: '1',
    message: '9',
  };
  for (const [name, body, other] of steps) {
    const query = name.startsWith('explain') ? { board: 1 } : {};
    await call(name, { ...params, query, body, ...other });
  }
  await call('importTournament', { body: await call('exportTrf', { id }) });
  await call('deleteTournament', { id });
}
