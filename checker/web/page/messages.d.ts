// What passes between the page and its worker. `src/lib.rs` writes the messages of the checker.

/** The certificates of one folder, and how to check them. */
interface Job {
  files: File[];
  /** In multiples of the standard work. */
  work: number;
  /** The list of `--allow`, or empty for any assumption. */
  allow: string;
}

interface Standing {
  name: string;
  words: string;
}

interface FileMessage {
  kind: "file";
  standing: Standing;
  lines: string[];
  /** What `ecint-check --json` prints. */
  verdict: { verified: boolean; file: string; sha256?: string; work?: number };
  units?: number;
}

interface RowMessage {
  kind: "row";
  cells: string[];
  standing: Standing;
}

type Message =
  | FileMessage
  | RowMessage
  | { kind: "version"; version: string }
  | { kind: "progress"; done: number; total: number }
  | { kind: "work"; percent: number }
  | { kind: "table"; lines: string[]; sha256: string }
  | { kind: "summary"; status: number; lines: string[] }
  | { kind: "fault"; reason: string };
