import { choiceFlag, numberFlag, runTool, switchFlag, textFlag, withDefault } from '@thalweg/cli';
import { UsageError } from '@thalweg/cli/errors';
import { CORRELATIONS, mantelTable, TAILS } from '@thalweg/streamtree';
import { readMatrix, writeTable } from '@thalweg/tables';

await runTool({
  name: 'st-mantel',
  summary: 'Test whether two distance matrices are correlated, by permuting the first.',
  usage: 'A B [options]',
  operands: 2,
  flags: {
    partial: textFlag({ describe: 'A third matrix, whose effect is held constant' }),
    perm: withDefault(1000, numberFlag({ least: 0, whole: true }, { describe: 'Permutations' })),
    method: choiceFlag(CORRELATIONS, { describe: 'Correlation', defaultDescription: 'both' }),
    tail: withDefault('upper', choiceFlag(TAILS, { describe: 'Which r counts as extreme' })),
    'and-log': switchFlag({ describe: 'Also test against the logarithm of B' }),
  },
  examples: [
    ['st-streamdist net.geojson | st-mantel gen.tsv - --and-log', 'Isolation by distance'],
    ['st-mantel gen.tsv dams.tsv --partial km.tsv --seed 1', 'Dams, beyond distance'],
  ],
  async run(args, { open, outputs, log, seed }) {
    const [a, b = '-'] = args.operands;
    if (args.operands.length === 0) throw new UsageError('name two matrices; one may be -');
    const inputs = [];
    for (const input of [a, b, ...(args.partial ? [args.partial] : [])].map(open)) {
      inputs.push({ label: input.name, matrix: await readMatrix(input, log) });
    }
    const options = {
      permutations: args.perm,
      seed: seed(),
      methods: args.method && [args.method],
      tail: args.tail,
      andLog: args['and-log'],
    };
    await writeTable(outputs, args.output, mantelTable(inputs, options, log));
  },
});
