// The baseline: socket.io as it comes, broadcasting the body of any request to one room.
// The path names the event.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { Server } from 'socket.io';

const http = createServer(async (request, response) => {
  io.to('room').emit(request.url.slice(1), await json(request));
  response.end();
});
const io = new Server(http);
io.on('connection', (socket) => {
  socket.on('watch', (_request, acknowledge) => {
    socket.join('room');
    acknowledge({ seq: 0 });
  });
});
http.listen(Number(process.env.PORT), '127.0.0.1', () => console.log('listening'));
