import { basename } from 'node:path';
import type { Run } from '@thalweg/cli';
import { blame, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { readVector } from '@thalweg/geo';
import { networkFromFeatures, type Network } from '@thalweg/network';
import type { Figure, Style } from '@thalweg/plots';
import type { Args } from './flags.js';
import type { Sources } from './sources.js';

export interface Context extends Run {
  sources: Sources;
  args: Args;
  style: Style & { isLog?: boolean };
}

/** Takes the inputs that it needs, and draws. */
export type Drawing = (context: Context) => Promise<Figure>;

const networks = new WeakMap<Input, Promise<Network>>();

/** Once for each input, though a report draws several figures from it. */
export function readNetwork(input: Input, log: Log): Promise<Network> {
  const network =
    networks.get(input) ??
    blame(input.name, async () => networkFromFeatures(await readVector(input, log), log));
  networks.set(input, network);
  return network;
}

export const nameOf = ({ name, path }: Input, ofPipe: string): string =>
  path ? basename(name) : ofPipe;
