// Parsers that go wrong on a tab, to show that the harness notices.
import assert from 'node:assert/strict';

const onTab = (fault) => ({
  seeds: [{ main: 'a sound file' }],
  words: [],
  run: ({ main }) => (main.includes('\t') ? fault() : undefined),
});

export const TARGETS = {
  throws: onTab(() => new Array(-1)),
  breaksInvariant: onTab(() => assert.fail('a code out of range')),
  hangs: onTab(() => {
    for (;;);
  }),
  neverAnswers: onTab(() => new Promise(() => {})),
  fillsHeap: onTab(() => {
    for (const held = []; ;) held.push(new Array(10_000).fill(0.5));
  }),
};
