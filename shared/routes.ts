import type { Schemas } from './types.ts';

/**
 * Who may call a route. `player` is the player named in the path, and `holder` any player of the
 * tournament. Its arbiters may do all that its players may; an integration is an arbiter of the
 * tournaments made through it, and the admin of all. `organiser` is the admin or any integration,
 * and `bot` the admin or the integration that the path names.
 */
export type Access = 'anyone' | 'holder' | 'player' | 'arbiter' | 'organiser' | 'bot' | 'admin';

/** Schemas are given by name, so that the client can use this table without loading them. */
export interface Route {
  /** The method, then the path under `/api/v1`. */
  readonly at: `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;
  readonly access: Access;
  readonly query?: keyof Schemas;
  readonly body?: keyof Schemas | 'file';
  /** Left out, the answer is 204. */
  readonly answer?: keyof Schemas | 'text' | 'workbook';
  readonly status?: 201;
}

const T = '/tournaments/:id';
const PLAYER = `${T}/players/:player` as const;
const ROUND = `${T}/rounds/:round` as const;
const BOARD = `${ROUND}/boards/:board` as const;

// biome-ignore format: a table reads best with a row to a line
export const ROUTES = {
  getServer: { at: 'GET /server', access: 'anyone', answer: 'ServerInfo' },
  startDemo: { at: 'POST /demo', access: 'admin', answer: 'Created', status: 201 },

  listTournaments: { at: 'GET /tournaments', access: 'anyone', query: 'ListQuery', answer: 'Listing' },
  createTournament: { at: 'POST /tournaments', access: 'organiser', body: 'NewTournament', answer: 'Created', status: 201 },
  importTournament: { at: 'POST /tournaments/import', access: 'organiser', query: 'ImportQuery', body: 'file', answer: 'Created', status: 201 },
  getTournament: { at: `GET ${T}`, access: 'anyone', answer: 'Snapshot' },
  changeSettings: { at: `PATCH ${T}`, access: 'arbiter', body: 'SettingsChange', answer: 'Done' },
  deleteTournament: { at: `DELETE ${T}`, access: 'arbiter' },
  setSchedule: { at: `PATCH ${T}/schedule`, access: 'arbiter', body: 'Schedule', answer: 'Done' },
  announce: { at: `PUT ${T}/announcement`, access: 'arbiter', body: 'Announcement', answer: 'Done' },
  setForbidden: { at: `PUT ${T}/forbidden`, access: 'arbiter', body: 'Forbidden', answer: 'Done' },
  finish: { at: `POST ${T}/finish`, access: 'arbiter', answer: 'Done' },
  cancel: { at: `POST ${T}/cancel`, access: 'arbiter', answer: 'Done' },
  reopen: { at: `POST ${T}/reopen`, access: 'arbiter', answer: 'Done' },
  issueArbiterToken: { at: `POST ${T}/arbiter-tokens`, access: 'arbiter', body: 'TokenRequest', answer: 'ArbiterToken', status: 201 },

  getMe: { at: `GET ${T}/me`, access: 'holder', answer: 'Me' },
  getDesk: { at: `GET ${T}/desk`, access: 'arbiter', answer: 'Desk' },
  getHistory: { at: `GET ${T}/history`, access: 'arbiter', query: 'HistoryQuery', answer: 'History' },
  getStandings: { at: `GET ${T}/standings`, access: 'anyone', query: 'RoundQuery', answer: 'Standings' },
  getCrosstable: { at: `GET ${T}/crosstable`, access: 'anyone', query: 'RoundQuery', answer: 'Crosstable' },
  exportTrf: { at: `GET ${T}/trf`, access: 'anyone', query: 'TrfQuery', answer: 'text' },
  exportCsv: { at: `GET ${T}/csv`, access: 'anyone', query: 'CsvQuery', answer: 'text' },
  exportWorkbook: { at: `GET ${T}/xlsx`, access: 'anyone', query: 'WorkbookQuery', answer: 'workbook' },
  exportPgn: { at: `GET ${T}/pgn`, access: 'anyone', query: 'PgnQuery', answer: 'text' },

  addPlayer: { at: `POST ${T}/players`, access: 'arbiter', query: 'NewPlayerQuery', body: 'NewPlayer', answer: 'PlayerAdded', status: 201 },
  changePlayers: { at: `PATCH ${T}/players`, access: 'arbiter', body: 'PlayersChange', answer: 'Done' },
  register: { at: `POST ${T}/registrations`, access: 'anyone', query: 'RegistrationQuery', body: 'NewPlayer', answer: 'PlayerToken', status: 201 },
  previewEntries: { at: `POST ${T}/entries/preview`, access: 'arbiter', query: 'EntryListQuery', body: 'file', answer: 'EntryPreview' },
  importEntries: { at: `POST ${T}/entries`, access: 'arbiter', query: 'EntryListQuery', body: 'file', answer: 'EntriesAdded', status: 201 },
  checkInMany: { at: `PUT ${T}/check-in`, access: 'arbiter', body: 'CheckInMany', answer: 'Done' },
  getPlayerCard: { at: `GET ${PLAYER}`, access: 'anyone', query: 'RoundQuery', answer: 'PlayerCard' },
  editPlayer: { at: `PATCH ${PLAYER}`, access: 'arbiter', body: 'PlayerChange', answer: 'Done' },
  removePlayer: { at: `DELETE ${PLAYER}`, access: 'arbiter', answer: 'Done' },
  issuePlayerToken: { at: `POST ${PLAYER}/token`, access: 'player', answer: 'PlayerToken', status: 201 },
  setAccount: { at: `PUT ${PLAYER}/lichess`, access: 'player', body: 'AccountChange', answer: 'Done' },
  startProof: { at: `POST ${T}/proofs`, access: 'anyone', answer: 'ProofLink' },
  checkIn: { at: `PUT ${PLAYER}/check-in`, access: 'player', body: 'CheckIn', answer: 'Done' },
  withdraw: { at: `PUT ${PLAYER}/withdrawal`, access: 'player', query: 'WithdrawalQuery', answer: 'Done' },
  rejoin: { at: `DELETE ${PLAYER}/withdrawal`, access: 'player', answer: 'Done' },
  requestBye: { at: `PUT ${PLAYER}/byes/:round`, access: 'player', body: 'ByeRequest', answer: 'Done' },
  cancelBye: { at: `DELETE ${PLAYER}/byes/:round`, access: 'player', answer: 'Done' },
  adjustPoints: { at: `PUT ${PLAYER}/adjustments`, access: 'arbiter', body: 'AdjustmentChange', answer: 'Done' },
  report: { at: `PUT ${PLAYER}/reports/:round`, access: 'player', body: 'NewReport', answer: 'Report' },
  withdrawReport: { at: `DELETE ${PLAYER}/reports/:round`, access: 'player', answer: 'Done' },

  pairRound: { at: `PUT ${ROUND}`, access: 'arbiter', answer: 'Round' },
  takeBackRound: { at: `DELETE ${ROUND}`, access: 'arbiter', answer: 'Done' },
  amendRound: { at: `PUT ${ROUND}/pairs`, access: 'arbiter', body: 'Amendment', answer: 'Round' },
  explainRound: { at: `GET ${ROUND}/explanation`, access: 'anyone', query: 'ExplanationQuery', answer: 'Explanation' },
  pairDraft: { at: `POST ${ROUND}/draft`, access: 'arbiter', answer: 'Draft' },
  saveDraft: { at: `PUT ${ROUND}/draft`, access: 'arbiter', body: 'Pairs', answer: 'Draft' },
  discardDraft: { at: `DELETE ${ROUND}/draft`, access: 'arbiter', answer: 'Done' },
  publishDraft: { at: `POST ${ROUND}/draft/publish`, access: 'arbiter', body: 'Publication', answer: 'Round' },
  explainDraft: { at: `GET ${ROUND}/draft/explanation`, access: 'arbiter', query: 'ExplanationQuery', answer: 'Explanation' },
  setResult: { at: `PUT ${BOARD}/result`, access: 'arbiter', body: 'ResultEntry', answer: 'Done' },
  correctColours: { at: `PUT ${BOARD}/colours`, access: 'arbiter', body: 'Colours', answer: 'Done' },
  getGames: { at: `GET ${ROUND}/games`, access: 'anyone', answer: 'Games' },
  sendFeed: { at: `PUT ${ROUND}/pgn`, access: 'arbiter', body: 'file', answer: 'Feed' },
  getFeed: { at: `GET ${ROUND}/feed`, access: 'arbiter', answer: 'Feed' },

  getDiscordView: { at: `GET ${T}/discord`, access: 'arbiter', answer: 'DiscordView' },
  joinMember: { at: `PUT ${T}/discord/members/:user`, access: 'bot', body: 'NewPlayer', answer: 'Joined' },
  startMemberProof: { at: `POST ${T}/discord/members/:user/proof`, access: 'bot', body: 'NewPlayer', answer: 'ProofLink' },
  changeBinding: { at: `PATCH ${T}/discord/binding`, access: 'bot', body: 'BindingChange' },
  reportCardDeleted: { at: `DELETE ${T}/discord/cards/:message`, access: 'bot' },
  getGuild: { at: 'GET /discord/guilds/:guild', access: 'bot', answer: 'Guild' },
  changeGuild: { at: 'PATCH /discord/guilds/:guild', access: 'bot', body: 'Guild', answer: 'Guild' },
  getChannel: { at: 'GET /discord/channels/:channel', access: 'bot', answer: 'Channel' },
  getMember: { at: 'GET /discord/members/:user', access: 'bot', answer: 'Member' },
  changeMember: { at: 'PATCH /discord/members/:user', access: 'bot', body: 'ProfileChange', answer: 'Member' },
  forgetMember: { at: 'DELETE /discord/members/:user', access: 'bot' },
  leaseNotices: { at: 'POST /discord/notices/lease', access: 'bot', body: 'LeaseRequest', answer: 'Leased' },
  settleNotices: { at: 'POST /discord/notices/settle', access: 'bot', body: 'Settlements', answer: 'Settled' },

  leaseWork: { at: 'POST /lichess/work', access: 'bot', body: 'WorkRequest', answer: 'Work' },
  takeAllowance: { at: 'POST /lichess/allowance', access: 'bot', body: 'AllowanceRequest', answer: 'Allowance' },
  pauseWork: { at: 'PUT /lichess/pause', access: 'bot', body: 'Pause' },
  sendAnswers: { at: 'POST /lichess/answers', access: 'bot', body: 'Answers' },
  sendSighting: { at: `PUT ${T}/lichess/games/:game`, access: 'bot', body: 'Sighting', answer: 'Done' },
  sendMoves: { at: `PUT ${T}/lichess/moves`, access: 'bot', body: 'SeenMoves' },
  setSiteStatus: { at: `PUT ${T}/lichess/status`, access: 'bot', body: 'SiteStatus', answer: 'Done' },
} as const satisfies Record<string, Route>;

export type RouteName = keyof typeof ROUTES;

export const API_PATH = '/api/v1';
/** Who holds the token, URI-encoded, for the history. */
export const NAME_HEADER = 'Upfloat-Name';
/** Makes a repeat of a creation, a registration or a token's replacement safe. */
export const KEY_HEADER = 'Idempotency-Key';
