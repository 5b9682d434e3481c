web: node dist/cli/main.js serve --host
bot: node dist/cli/main.js bot
