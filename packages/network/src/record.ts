import { DataError, quote } from '@thalweg/cli/errors';
import type { Network } from './network.js';

const FORMAT_VERSION = 1;

type Stored = Pick<Network, 'idColumn' | 'lengthColumn' | 'record' | 'members'>;

/** Reads a file's `thalweg` member, if it has one. */
export function readRecord({ thalweg, ...members }: Record<string, unknown>): Stored | undefined {
  if (thalweg === undefined || thalweg === null) return undefined;
  const { version, id_column, length_column, ...record } = thalweg as Record<string, unknown>;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new DataError(
      `it is in network format version ${version}, and this Thalweg knows up to ` +
        `${FORMAT_VERSION}; upgrade Thalweg`,
    );
  }
  if (
    version !== FORMAT_VERSION ||
    typeof id_column !== 'string' ||
    typeof length_column !== 'string'
  ) {
    throw new DataError(`its thalweg member is damaged (${quote(thalweg)}); run st-network again`);
  }
  return { idColumn: id_column, lengthColumn: length_column, record, members };
}

/** The file's top-level members, with `step` added to its history. */
export function writeRecord(network: Network, step: object): Record<string, unknown> {
  const { history } = network.record;
  const thalweg = {
    version: FORMAT_VERSION,
    id_column: network.idColumn,
    length_column: network.lengthColumn,
    ...network.record,
    history: [...(Array.isArray(history) ? (history as unknown[]) : []), step],
  };
  return { ...network.members, thalweg };
}

/** The record without what analyses put there. */
export function lastingRecord({ record: { history, split_basins } }: Network): Network['record'] {
  return { history, ...(split_basins === true && { split_basins }) };
}
