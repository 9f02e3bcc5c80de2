/** The input is at fault: exit code 1. The message gives the place, the cause and the remedy. */
export class DataError extends Error {
  override readonly name = 'DataError';
  file: string | undefined;

  constructor(message: string, file?: string) {
    super(message);
    this.file = file;
  }
}

/** The call is at fault: exit code 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** Method code does not know where its data came from; this puts the file's name on its errors. */
export async function blame<T>(file: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof DataError) error.file ??= file;
    throw error;
  }
}
