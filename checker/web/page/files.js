// The certificates that a reader has chosen or dropped, by folder.
/* exported chosenFolders, droppedFolders */

/** @typedef {Map<string, File[]>} Folders */

/**
 * A file that is named alone is checked whatever its name. In a folder, only `.cert` counts.
 * @param {[string, File][]} files Each with the path of its folder, which is empty if it has none.
 * @returns {Folders}
 */
function byFolder(files) {
  /** @type {Folders} */
  const folders = new Map();
  for (const [folder, file] of files) {
    if (folder && !file.name.endsWith(".cert")) continue;
    if (!folders.has(folder)) folders.set(folder, []);
    folders.get(folder)?.push(file);
  }
  return new Map([...folders].sort(([first], [second]) => first.localeCompare(second)));
}

/** @param {HTMLInputElement} input */
function chosenFolders(input) {
  const folderOf = (/** @type {File} */ file) => file.webkitRelativePath.replace(/\/[^/]*$/, "");
  return byFolder([...(input.files ?? [])].map((file) => [folderOf(file), file]));
}

/** @param {DataTransfer} transfer */
async function droppedFolders(transfer) {
  /** @type {[string, File][]} */
  const files = [];
  // The items are gone once the event has ended, so all are taken before any is read.
  const items = [...transfer.items].map((it) => ({ entry: it.webkitGetAsEntry(), file: it.getAsFile() }));
  for (const { entry, file } of items) {
    if (entry?.isDirectory) await walk(entry, files);
    else if (file) files.push(["", file]);
  }
  return byFolder(files);
}

/**
 * @param {FileSystemEntry} folder
 * @param {[string, File][]} files
 */
async function walk(folder, files) {
  const reader = /** @type {FileSystemDirectoryEntry} */ (folder).createReader();
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return;
    for (const entry of entries) {
      if (entry.isDirectory) {
        await walk(entry, files);
        continue;
      }
      const source = /** @type {FileSystemFileEntry} */ (entry);
      const file = await new Promise((resolve, reject) => source.file(resolve, reject));
      files.push([folder.fullPath.slice(1), file]);
    }
  }
}
