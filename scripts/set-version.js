// After `changeset version`: gives the packages' new version to the root manifest and the citation.
import { readFileSync, writeFileSync } from 'node:fs';

const { version } = JSON.parse(readFileSync('packages/cli/package.json', 'utf8'));

for (const [file, place] of [
  ['package.json', /(?<=^ {2}"version": ")[^"]+/m],
  ['CITATION.cff', /(?<=^version: ).+/m],
]) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(place, version));
}
