// Turns the checker's messages into elements. Every text is set as text, and never as markup.
/* exported Results, byId */

/** So many rows or files are drawn at once. */
const PAGE = 500;

/** @param {string} id */
function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no element ${id}`);
  return found;
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * Draws many items into a parent, a page at a time.
 * @template T
 */
class Pages {
  /**
   * @param {HTMLElement} parent
   * @param {(item: T) => HTMLElement} draw
   */
  constructor(parent, draw) {
    /** @type {T[]} */
    this.undrawn = [];
    this.room = PAGE;
    this.parent = parent;
    this.draw = draw;
    this.more = element("button", "more");
    this.more.hidden = true;
    this.more.onclick = () => {
      this.room += PAGE;
      this.undrawn.splice(0).forEach((item) => this.add(item));
    };
  }

  /** @param {T} item */
  add(item) {
    if (this.parent.childElementCount < this.room) this.parent.append(this.draw(item));
    else this.undrawn.push(item);
    this.more.hidden = this.undrawn.length === 0;
    this.more.textContent = `Show more (${this.undrawn.length} are left)`;
  }
}

/**
 * @param {FileMessage} message
 * @param {boolean} open
 */
function drawFile({ standing, lines, verdict, units }, open) {
  const notes = [];
  if (verdict.sha256) notes.push(`SHA-256 ${verdict.sha256}`);
  if (verdict.work) notes.push(`This check needs ${verdict.work} times the standard work.`);
  if (units !== undefined) notes.push(`The check took ${units} units of work.`);
  if (standing.name === "Unfinished") notes.push("Raise the work limit above to go on.");
  const title = [element("span", "name", verdict.file), element("span", "badge", standing.words)];
  const card = element(
    "details",
    `file ${standing.name}`,
    element("summary", "", ...title),
    element("pre", "", lines.join("\n")),
    ...notes.map((note) => element("p", "note", note)),
  );
  card.toggleAttribute("open", open || !verdict.verified);
  return card;
}

/** @param {RowMessage} message */
function drawRow({ cells: [member, ...rest], standing }) {
  const heading = element("th", "", member);
  heading.setAttribute("scope", "row");
  return element("tr", standing.name, heading, ...rest.map((cell) => element("td", "", cell)));
}

/** The results for one folder. Its summary stands first. */
class Results {
  /**
   * @param {string} folder
   * @param {number} count The number of its certificates.
   */
  constructor(folder, count) {
    const files = element("div", "");
    this.count = count;
    this.files = new Pages(files, (/** @type {FileMessage} */ it) => drawFile(it, count <= 3));
    this.body = element("tbody", "");
    this.rows = new Pages(this.body, drawRow);
    this.title = element("h2", "", folder || "Result");
    this.section = element("section", "", this.title, files, this.files.more);
  }

  /** @param {Message} message */
  show(message) {
    if (message.kind === "file") this.files.add(message);
    if (message.kind === "row") this.rows.add(message);
    if (message.kind === "table") {
      const titles = ["Member", "Assumes", "Solutions"].map((title) => element("th", "", title));
      this.section.append(
        element("pre", "heading", message.lines.join("\n")),
        element("p", "note", `SHA-256 of family.cert: ${message.sha256}`),
        element("table", "", element("thead", "", element("tr", "", ...titles)), this.body),
        this.rows.more,
      );
    }
    if (message.kind === "summary" && (this.count > 1 || this.files.parent.childElementCount === 0)) {
      const mood = message.status === 0 ? "passed" : "failed";
      this.title.after(element("pre", `summary ${mood}`, message.lines.join("\n")));
    }
  }
}
