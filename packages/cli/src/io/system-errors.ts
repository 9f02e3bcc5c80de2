import { DataError } from '../errors/index.js';

const EXPLANATIONS: Record<string, string> = {
  ENOENT: 'no such file or folder; check the path',
  ENOTDIR: 'part of the path is not a folder; check the path',
  EISDIR: 'it is a folder; name a file',
  EACCES: 'permission denied; check the permissions or choose another place',
  EPERM: 'not permitted; check who owns it, or choose another place',
  ENAMETOOLONG: 'the name is too long; choose a shorter one',
  EFBIG: 'the file would pass the size limit (ulimit -f); raise it or choose another place',
  EIO: 'the disk or the connection to it failed; check it, and try again',
  EROFS: 'the file system is read-only; choose another place',
  ENOSPC: 'the disk is full; free some space or choose another place',
  EDQUOT: 'the disk quota is used up; free some space or choose another place',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Words a failed system call for the user. Any other error comes back as it is. */
export function fileError(error: unknown, action: 'read' | 'write', file?: string): unknown {
  if (!(error instanceof Error) || !('syscall' in error)) return error;
  const explanation = EXPLANATIONS[errorCode(error) ?? ''] ?? error.message;
  return new DataError(`cannot ${action}: ${explanation}`, file);
}
