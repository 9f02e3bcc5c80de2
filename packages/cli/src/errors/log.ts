/** How library code tells its caller what it noticed. The caller decides where that goes. */
export interface Log {
  /** Worth knowing; the result is what was asked for. */
  note(message: string): void;
  /** The result may not be what the user thinks it is. */
  warn(message: string): void;
  progress?(task: string, fractionDone: number): void;
}

/** For work that is repeated, and has been reported once. */
export const SILENT: Log = { note() {}, warn() {} };
