import { printable } from "@evenhand/core/internal";
import { EXIT, fileError } from "./failure.js";

/** Work that ends sooner, in milliseconds, shows no progress. */
const QUIET_FOR = 500;
const REDRAW_EVERY = 100;
const ERASE_LINE = "\r\x1b[K";

let showsProgress = false;
let nextDraw = QUIET_FOR;

/** Spells out control characters other than line ends, so that a file's name cannot steer the terminal. */
export function harmless(text: string): string {
  return text.split("\n").map(printable).join("\n");
}

/** How text for standard output should look. */
export function textStyle(): { color: boolean; width?: number } {
  const { isTTY, columns } = process.stdout;
  if (!isTTY) return { color: false };
  return { color: !process.env.NO_COLOR && process.env.TERM !== "dumb", width: Math.min(columns, 120) };
}

/** Whether someone is there to answer. A script's output goes to a pipe or a file. */
export function isInteractive(): boolean {
  const { stdin, stdout, stderr, env } = process;
  return Boolean(stdin.isTTY && stdout.isTTY && stderr.isTTY) && env.TERM !== "dumb" && !env.CI;
}

/** Covers every write, the help's too. A reader that leaves early is no error, and a full disk is told once. */
export function watchStreams(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    tell(`error: ${fileError("write", "standard output", error).message}`);
    process.once("exit", () => {
      process.exitCode = EXIT.refused;
    });
  });
}

/** Writes a result to standard output, and waits until all of it is taken or {@link watchStreams} hears why not. */
export function print(text: string): Promise<void> {
  clearProgress();
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

/** Writes a line to standard error. */
export function tell(message: string): void {
  clearProgress();
  console.error("%s", harmless(message));
}

/** Shows one line of progress on a terminal. The work is synchronous, so it is drawn when called, not by a timer. */
export function showProgress(describe: () => string): void {
  const now = 1000 * process.uptime();
  if (now < nextDraw) return;
  nextDraw = now + REDRAW_EVERY;
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  showsProgress = true;
  const line = `${harmless(describe())} (${Math.floor(now / 1000)} s)`;
  process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write(ERASE_LINE);
  showsProgress = false;
}
