// Runs the checker away from the page, and lends it the files. It is sent the module, then jobs.

/** Progress is sent no more often than this, in milliseconds. */
const PAUSE = 50;

/** @type {{memory: WebAssembly.Memory, introduce(): void, check(work: number): void}} */
let checker;
/** @type {Job} */
let job;
/** The bytes that the checker has asked for. */
let opened = new Uint8Array();
/** @type {Message[]} */
let waiting = [];
let lastSent = 0;

/** @param {Message} message */
function queue(message) {
  waiting.push(message);
  const last = ["version", "summary", "fault"].includes(message.kind);
  if (last || performance.now() - lastSent > PAUSE) {
    postMessage(waiting);
    waiting = [];
    lastSent = performance.now();
  }
}

/**
 * A pointer arrives as a signed number.
 * @param {number} pointer
 * @param {number} length
 */
function bytesAt(pointer, length) {
  return new Uint8Array(checker.memory.buffer, pointer >>> 0, length);
}

const imports = {
  open_request() {
    const parts = [job.allow, ...job.files.map((file) => file.name)];
    opened = new TextEncoder().encode(parts.map((part) => `${part}\0`).join(""));
    return opened.length;
  },
  /** @param {number} index @param {number} most */
  open_file(index, most) {
    try {
      const start = job.files[index].slice(0, most);
      opened = new Uint8Array(new FileReaderSync().readAsArrayBuffer(start));
      return opened.length;
    } catch {
      return -1;
    }
  },
  /** @param {number} to */
  copy(to) {
    bytesAt(to, opened.length).set(opened);
  },
  /** @param {number} from @param {number} length */
  send(from, length) {
    queue(JSON.parse(new TextDecoder().decode(bytesAt(from, length))));
  },
};

/** @param {MessageEvent<WebAssembly.Module | Job>} event */
onmessage = ({ data }) => {
  try {
    if (data instanceof WebAssembly.Module) {
      const { exports } = new WebAssembly.Instance(data, { worker: imports });
      checker = /** @type {typeof checker} */ (/** @type {unknown} */ (exports));
      checker.introduce();
    } else {
      job = /** @type {Job} */ (data);
      checker.check(job.work);
    }
  } catch (error) {
    queue({ kind: "fault", reason: String(error) });
  }
};
