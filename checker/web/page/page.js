// The controls of the page. One worker checks the folders in turn.
/* global Results, byId, chosenFolders, droppedFolders */

const work = /** @type {HTMLSelectElement} */ (byId("work"));
const allow = /** @type {HTMLSelectElement} */ (byId("allow"));
const bar = /** @type {HTMLProgressElement} */ (byId("bar"));

const moduleBytes = Uint8Array.from(atob(byId("module").textContent ?? ""), (c) => c.charCodeAt(0));
const compiled = WebAssembly.compile(moduleBytes);
const source = new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" });
const workerAddress = URL.createObjectURL(source);

/** @type {Worker | undefined} */
let worker;
/** @type {Folders} */
let folders = new Map();

/**
 * Ends whatever is running.
 * @param {string} words
 */
function finish(words) {
  worker?.terminate();
  worker = undefined;
  if (document.activeElement === byId("stop")) work.focus();
  byId("running").hidden = true;
  byId("status").textContent = words;
}

/** Checks the folders from the start, with the present settings. */
async function start() {
  const module = await compiled;
  finish(folders.size > 0 ? "Checking." : "");
  byId("results").replaceChildren();
  byId("running").hidden = folders.size === 0;
  const left = [...folders];
  /** @type {Results | undefined} */
  let report;
  let failed = false;

  const next = () => {
    const [folder, files] = left.shift() ?? [];
    if (!files) {
      const verdict = failed ? "Not everything is verified." : "Read what each theorem assumes.";
      return finish(report ? `Finished. ${verdict}` : "");
    }
    report = new Results(folder ?? "", files.length);
    byId("results").append(report.section);
    worker?.postMessage({ files, work: Number(work.value), allow: allow.value });
  };

  /** @param {Message} message */
  const receive = (message) => {
    report?.show(message);
    if (message.kind === "version") {
      byId("version").textContent = message.version;
      next();
    } else if (message.kind === "summary") {
      failed ||= message.status !== 0;
      next();
    } else if (message.kind === "progress") {
      [bar.max, bar.value] = [message.total, message.done];
      byId("count").textContent = `${message.done} of ${message.total} done`;
      byId("spent").textContent = "";
    } else if (message.kind === "work") {
      byId("spent").textContent = `; this file has used ${message.percent}% of the standard work`;
    } else if (message.kind === "fault") {
      finish(`The check broke off, so the rest is not verified: ${message.reason}`);
    }
  };

  worker = new Worker(workerAddress);
  worker.onmessage = (/** @type {MessageEvent<Message[]>} */ { data }) => data.forEach(receive);
  worker.onerror = (event) => finish(`The checker could not run: ${event.message}`);
  worker.postMessage(module);
}

/** @param {unknown} error */
function fail(error) {
  finish(`Nothing is verified: ${error}`);
}

function restart() {
  start().catch(fail);
}

/** @param {Folders} found */
function take(found) {
  folders = found;
  if (found.size > 0) return restart();
  byId("results").replaceChildren();
  finish("There is no file there whose name ends in .cert.");
}

for (const id of ["files", "folder"]) {
  const input = /** @type {HTMLInputElement} */ (byId(id));
  byId(`choose-${id}`).onclick = () => input.click();
  input.onchange = () => {
    take(chosenFolders(input));
    // The same choice is then a change again.
    input.value = "";
  };
}
work.onchange = allow.onchange = restart;
byId("stop").onclick = () => finish("Stopped. Whatever is not shown has not been verified.");

document.ondragover = (event) => {
  event.preventDefault();
  byId("drop").classList.add("over");
};
document.ondragleave = () => byId("drop").classList.remove("over");
document.ondrop = (event) => {
  event.preventDefault();
  byId("drop").classList.remove("over");
  if (event.dataTransfer) droppedFolders(event.dataTransfer).then(take, fail);
};

restart();
