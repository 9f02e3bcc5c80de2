// The manual must speak of today's product.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ROOT } from './support/shell.js';

const read = (path) => readFileSync(`${ROOT}/${path}`, 'utf8');

test('every message on the troubleshooting page is one that the tools print', () => {
  const source = ['packages', 'tools']
    .flatMap((top) => readdirSync(`${ROOT}/${top}`).map((name) => `${top}/${name}/src`))
    .flatMap((folder) =>
      readdirSync(`${ROOT}/${folder}`, { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .filter((path) => path.endsWith('.ts'))
    .map(read)
    .join('\n');
  const messages = [...read('docs/troubleshooting.md').matchAll(/^\| `(.+?)` /gm)].map(
    ([, text]) => text,
  );
  assert.ok(messages.length > 50);
  assert.deepEqual(
    messages.filter((message) => !source.includes(message)),
    [],
  );
});
