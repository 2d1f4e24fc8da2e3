// The least that a Node server can do: fixed HTML, and a socket that counts clicks.
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';

const HTML = `<!doctype html><link rel="icon" href="data:,"><title>Customer</title>
${'<p><label>Name <input></label></p>'.repeat(9)}
<button class="go">Count</button> <span class="count">clicks: 0</span>
<script>
  const socket = new WebSocket(location.href.replace('http', 'ws'));
  socket.onmessage = ({ data }) => (document.querySelector('.count').textContent = JSON.parse(data).value);
  document.querySelector('.go').onclick = () => socket.send(JSON.stringify({ event: 'onClick' }));
</script>`;

const server = createServer((_request, response) => {
  response.writeHead(200, { 'content-type': 'text/html', 'content-length': HTML.length }).end(HTML);
});
new WebSocketServer({ server }).on('connection', (socket) => {
  let clicks = 0;
  socket.on('message', (data) => {
    if (JSON.parse(data).event === 'onClick') socket.send(JSON.stringify({ value: `clicks: ${++clicks}` }));
  });
});
server.listen(0, '127.0.0.1', () => console.log(`listening on http://127.0.0.1:${server.address().port}`));
