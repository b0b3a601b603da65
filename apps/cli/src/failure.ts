import { CommanderError } from "commander";

/** Exit codes. `fault` is sysexits' EX_SOFTWARE, so that no script takes a crash for a verdict. */
export const EXIT = { holds: 0, fails: 1, refused: 2, undecided: 3, fault: 70 };

/** A refusal by the command itself: a flag, or a file that cannot be read or written. */
export class UsageError extends Error {
  readonly evenhand = true;
}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "part of the path is not a folder. Check the path",
  ENAMETOOLONG: "the name is too long. Check the path",
  ELOOP: "its links go round in a circle. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied. Change its permissions, or use another place",
  EPERM: "permission is denied. If it is open in a spreadsheet, close it",
  EBUSY: "another program has it open. Close it there",
  EROFS: "the disk is read-only. Use another place",
  ENOSPC: "the disk is full. Make room, or use another place",
};

/** Words an error from the file system. */
export function fileError(verb: "read" | "write", path: string, error: unknown): UsageError {
  if (error instanceof UsageError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new UsageError(`Cannot ${verb} ${path}: ${REASONS[code] ?? message}.`);
}

/** What to say, and the exit code, for anything that was thrown. */
export function explainFailure(error: unknown): { message?: string; code: number } {
  // Commander has printed its help or its complaint already.
  if (error instanceof CommanderError) return { code: error.exitCode === 0 ? 0 : EXIT.refused };
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof Error && "evenhand" in error)
    return { message: `error: ${message}`, code: EXIT.refused };
  return {
    message: `error: ${message}\nThis is a fault in Evenhand, not in your input. Please report it with the command that you ran.`,
    code: EXIT.fault,
  };
}
