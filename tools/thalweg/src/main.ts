import { allowOnlyIf, numberFlag, runTool, switchFlag } from '@thalweg/cli';
import { quote, UsageError } from '@thalweg/cli/errors';
import { completionScript, SHELLS } from './completion.js';
import { diagnose } from './doctor.js';
import { writeExample } from './example.js';
import { writeManPages } from './man.js';
import { listTools, readTools } from './tools.js';

const COMMANDS = {
  example: ['DIR', 'Write invented data to try the tools on'],
  doctor: ['', 'Check the installation, and say which GDAL is in use'],
  completion: ['SHELL', `Print the completion script for ${SHELLS.join(', ')}`],
  man: ['DIR', 'Write the man pages'],
};
const EXAMPLE_SEED = 3;

const commandList = Object.entries(COMMANDS)
  .map(([name, [operand, meaning]]) => `  ${`${name} ${operand}`.padEnd(18)}${meaning}`)
  .join('\n');

function checkCommand(command: string, operand: string | undefined): void {
  if (!Object.hasOwn(COMMANDS, command)) {
    const isTool = readTools().some(({ name }) => name === command);
    const remedy = isTool ? 'call it by itself' : `choose ${Object.keys(COMMANDS).join(', ')}`;
    throw new UsageError(`${quote(command)} is not a command of thalweg; ${remedy}`);
  }
  const [wanted] = COMMANDS[command as keyof typeof COMMANDS];
  if (wanted ? !operand : operand !== undefined) {
    throw new UsageError(`write it as: thalweg ${command} ${wanted}`.trim());
  }
}

await runTool({
  name: 'thalweg',
  summary: 'List the tools, write example data, or check the installation.',
  usage: `[COMMAND] [options]\n\nCommands:\n${commandList}`,
  operands: 2,
  commands: Object.keys(COMMANDS),
  flags: {
    force: switchFlag({ describe: "Let the example replace files that have its files' names" }),
    seed: numberFlag(
      { least: 0, whole: true },
      { describe: 'Seed of the example', defaultDescription: String(EXAMPLE_SEED) },
    ),
  },
  examples: [
    ['thalweg example demo', 'Rivers, fish, a landscape and trees, in demo/'],
    ['source <(thalweg completion bash)', 'Complete flags in this shell'],
    ['thalweg man ~/.local/share/man/man1', 'Let man find the pages'],
  ],
  async run(args, run) {
    const [command, operand] = args.operands;
    const print = (text: string): Promise<void> => run.outputs.write(args.output, [text]);
    if (command !== undefined) checkCommand(command, operand);
    allowOnlyIf(command === 'example', args, ['force', 'seed'], 'the command example');
    if ((command === 'example' || command === 'man') && args.output !== '-') {
      throw new UsageError(`${command} writes into ${operand}; leave out --output`);
    }
    switch (command) {
      case 'example':
        return writeExample(operand, { ...args, seed: args.seed ?? EXAMPLE_SEED }, run);
      case 'doctor':
        return print(await diagnose(run));
      case 'completion':
        return print(completionScript(operand, readTools()));
      case 'man':
        return writeManPages(operand, readTools(), run);
      default:
        return print(listTools(readTools(), commandList));
    }
  },
});
