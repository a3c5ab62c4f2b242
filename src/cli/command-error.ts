/** A failure that the person at the terminal can put right. It is shown without a stack. */
export class CommandError extends Error {}

export function reportFailure(error: unknown): void {
  // The system's own errors (no permission, disk full) already name the cause and the path.
  const isPlain = error instanceof CommandError || (error instanceof Error && "syscall" in error);
  console.error(isPlain ? `znz: ${error.message}` : error);
  process.exitCode = 1;
}
