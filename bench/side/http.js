import { Agent, request } from 'node:http';
import { gunzipSync } from 'node:zlib';

const agent = new Agent({ keepAlive: true, timeout: 3000 });
const AS_A_BROWSER = { 'accept-encoding': 'gzip, deflate, br', 'accept-language': 'en-US,en;q=0.9' };

/** One request on a kept connection. Any status but success is an error. */
export function exchange(url, { body, headers } = {}) {
  const options = {
    agent,
    method: body === undefined ? 'GET' : 'POST',
    headers: { ...AS_A_BROWSER, ...headers },
  };
  return new Promise((resolve, reject) => {
    const outgoing = request(url, options, (response) => {
      const chunks = [];
      response.on('data', (chunk) => chunks.push(chunk));
      response.on('end', () => {
        if (response.statusCode >= 300) return reject(new Error(`${url} answered ${response.statusCode}.`));
        const bytes = Buffer.concat(chunks);
        const text = String(response.headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes);
        resolve({ text, cookie: response.headers['set-cookie']?.[0].split(';')[0] });
      });
    });
    outgoing.on('error', reject).end(body);
  });
}
