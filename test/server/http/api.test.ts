// These suites share one server, since starting one costs more than most of them do.
import './api/contract.ts';
import './api/discord.ts';
import './api/drafts.ts';
import './api/entries.ts';
import './api/rights.ts';
import './api/rounds.ts';
