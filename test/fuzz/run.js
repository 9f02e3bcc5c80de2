// node test/fuzz/run.js [CASES] [SEED] [PARSER] [FIRST CASE]
import { caseOf, fuzz } from './harness.js';
import { TARGETS } from './targets.js';

const [cases = '100000', seed = String(Date.now() % 2 ** 31), only, first = '0'] =
  process.argv.slice(2);
const options = { cases: Number(cases), seed: Number(seed), first: Number(first) };
const names = Object.keys(TARGETS).filter((name) => !only || name === only);
if (names.length === 0 || ![cases, seed, first].every((text) => /^\d+$/.test(text))) {
  console.error(
    `usage: node test/fuzz/run.js [CASES] [SEED] [${Object.keys(TARGETS).join('|')}] [FIRST]`,
  );
  process.exit(2);
}

console.log(`${cases} cases for each parser, with seed ${seed}`);
for (const name of names) {
  try {
    const { results, refusals } = await fuzz(name, options);
    console.log(`${name}: ${results} results, ${refusals} refusals`);
  } catch (error) {
    process.exitCode = 1;
    console.error(`${error.message}\n${error.cause.stack}`);
    if (error.index < 0) continue;
    const { files } = caseOf(TARGETS[name], options.seed, error.index);
    for (const [role, content] of Object.entries(files))
      console.error(`${role}: ${JSON.stringify(Buffer.from(content).toString('latin1', 0, 2000))}`);
  }
}
