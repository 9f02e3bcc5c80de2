export const MB = 2 ** 20;

/** Sizes are of what gzip or a workbook inflates to. */
export const LIMITS = {
  tableBytes: 512 * MB,
  /** For a table that is read a part at a time, as a matrix is. */
  streamBytes: 64 * 1024 * MB,
  lineBytes: 16 * MB,
  cellsInLine: 1_000_000,
  emptyLines: 10_000_000,
  workbookBytes: 256 * MB,
  workbookCells: 10_000_000,
  matrixNames: 50_000,
};

export const withCommas = (n: number): string => n.toLocaleString('en');
