// These run in one process, because loading discord.js and the server costs more than most of them.
import './club-night.suite.ts';
import './commands.suite.ts';
import './bad-input.suite.ts';
import './rights.suite.ts';
import './dms.suite.ts';
import './posts.suite.ts';
