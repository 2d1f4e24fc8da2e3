import { execFileSync } from 'node:child_process';

/** The tests run the server from its source, but the browser and the command need the build. */
export default function build() {
  execFileSync(process.execPath, ['scripts/build/index.js', '--quick'], { stdio: 'inherit' });
}
