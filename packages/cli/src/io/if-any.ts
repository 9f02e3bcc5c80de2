/** What a system file says, or nothing: not every system has it. */
export function ifAny(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}
