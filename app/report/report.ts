// The `html` format: one file that opens offline, to search on screen and to print whole.
import type { Classifier } from "../../engine/1_types/options.ts";
import { Artist } from "../draw/artist.ts";
import { HIGHLIGHT_OPACITY, ROLE_COLOURS } from "../draw/svg/style.ts";
import type { ClassifiedRow } from "../io/results/classify_row.ts";
import { Overview } from "../io/results/overview.ts";
import { describeRows } from "../io/write/counts.ts";
import { cut } from "../io/write/terminal.ts";
import { htmlDocument } from "../markup/document.ts";
import { escapeMarkup } from "../markup/escape.ts";
import { pack } from "../markup/packing.ts";
import { VERSION } from "../version.ts";
import { chartsMarkup, SOURCE_WORDS } from "./charts.ts";
import { type Citation, citationsOf, definitionsMarkup, verdictsMarkup } from "./definitions.ts";
import { elements } from "./elements.js";
import { type Entry, entryOf } from "./entry.ts";
import { listingMarkup } from "./listing.ts";
import { printStyle } from "./print_style.ts";
import { REPORT_STYLE } from "./style.ts";
import { viewer } from "./viewer.js";

/** The most rows in a report. More would take minutes to draw, and be too large to send. */
export const REPORT_ROWS = 20_000;
/** Drawings are compressed in blocks of this many, and unpacked only to be shown. */
const BLOCK_SIZE = 50;
/** Up to this many rows are printed with their drawings, unless the reader chooses otherwise. */
const ROWS_PRINTED_DRAWN = 200;
/** The most of a title that the foot of a page has room for. */
const FOOTER_LETTERS = 50;

/** What a report is about. */
interface Subject {
  readonly title: string;
  /** The program, its version and its settings, in a sentence. */
  readonly provenance: string;
  /** The input's own columns, which may grow until the last row. */
  readonly columns: readonly string[];
  readonly classifier: Classifier;
  /** What the readers left out of the input, such as a sheet. It too may grow. */
  readonly omissions?: readonly string[];
}

/** Gathers rows, and then gives the page. */
export class Report {
  readonly #subject: Subject;
  readonly #artist: Artist;
  readonly #overview = new Overview();
  readonly #entries: Entry[] = [];
  readonly #citations: readonly Citation[];
  /** One for each entry; empty for a row with no structure. */
  readonly #drawings: string[] = [];

  constructor(subject: Subject) {
    this.#subject = subject;
    this.#artist = new Artist({ theme: "inherit", legend: false, classifier: subject.classifier });
    this.#citations = citationsOf(subject.classifier);
  }

  add(row: ClassifiedRow): void {
    this.#overview.add(row);
    this.#entries.push(entryOf(row, this.#citations.map(({ slug }) => slug)));
    this.#drawings.push(this.#drawingOf(row));
  }

  #drawingOf({ row, smiles, result, identified }: ClassifiedRow): string {
    if (result.error !== null) return "";
    // The result for a molfile numbers the atoms as that does, and not as its SMILES.
    const known = identified || row.notation === "smiles" ? result : undefined;
    return this.#artist.page([this.#artist.panel(smiles, "", known)]).svg;
  }

  async html(now: Date = new Date()): Promise<string> {
    const { title, columns, classifier } = this.#subject;
    const date = now.toISOString().slice(0, 10);
    const blocks: string[] = [];
    for (let at = 0; at < this.#drawings.length; at += BLOCK_SIZE) {
      blocks.push(await packJson(this.#drawings.slice(at, at + BLOCK_SIZE)));
    }
    const table = await packJson({
      columns,
      definitions: this.#citations,
      sources: SOURCE_WORDS,
      groups: classifier.catalogue.groups.map(({ id, name, label }) => [id, label ?? name]),
      entries: this.#entries,
    });
    return await htmlDocument({
      title: `${title}: PFAS report`,
      style: REPORT_STYLE +
        printStyle(`${cut(title, FOOTER_LETTERS)} · pfasgroups ${VERSION} · ${date}`),
      body: this.#body(date),
      data: { formatVersion: 2, table, blocks, blockSize: BLOCK_SIZE },
      script: `await (${viewer})(${elements});`,
    });
  }

  #body(date: string): string {
    const { title, provenance, columns, omissions = [] } = this.#subject;
    const checked = this.#entries.length <= ROWS_PRINTED_DRAWN ? " checked" : "";
    return `<main>
<header class="line"><div class="grow">
<p class="soft">PFAS report of <time>${date}</time> (UTC)</p><h1>${escapeMarkup(title)}</h1>
<p>${describeRows(this.#overview)}.
<span class="soft interactive">Choose a count or a bar to list its rows.</span></p>
<p class="soft">${escapeMarkup(provenance)} A verdict is a reading of a definition's text for one
substance, and is not legal advice.</p></div>
<div class="line interactive">
<label><input id="drawn" type="checkbox"${checked}> with drawings</label>
<button id="print" class="button">Print every row</button></div>
</header>
${omissions.map((omission) => `<p class="card omission">${escapeMarkup(omission)}</p>`).join("")}
${verdictsMarkup(this.#overview, this.#citations)}
${chartsMarkup(this.#overview)}
${TABLE}
${definitionsMarkup(this.#citations)}
${listingMarkup(this.#entries, columns, this.#citations)}
</main>
${DETAIL}`;
  }
}

const KEY = (["chain", "spacer", "head"] as const).map((role) =>
  `<svg aria-hidden="true"><circle cx="6" cy="6" r="6" fill="${ROLE_COLOURS[role]}" ` +
  `opacity="${HIGHLIGHT_OPACITY}"/></svg>${role}`
).join("");

const TABLE = `<section id="table" class="card stack interactive">
<div class="line"><h2 class="grow">Substances</h2><small class="key">${KEY}</small></div>
<div class="line">
<input id="search" class="grow" type="search" spellcheck="false" aria-label="Search"
 placeholder="Search names, CAS numbers, families, SMILES…">
<span id="filters" class="line"></span></div>
<table id="substances"><thead><tr>
<th class="number"><button class="plain" data-sort="number">Row</button></th><th>Structure</th>
<th><button class="plain" data-sort="name">Name</button></th>
<th><button class="plain" data-sort="family">Family</button></th>
<th><button class="plain" data-sort="chains">Perfluorinated carbons</button></th>
<th><button class="plain" data-sort="met">Definitions met</button></th>
</tr></thead><tbody></tbody></table>
<div class="line"><span id="count" class="soft grow" role="status"></span>
<button id="previous" class="button">Previous</button>
<button id="next" class="button">Next</button></div>
</section>`;

const DETAIL = `<dialog id="detail" aria-labelledby="detail-name"><div class="stack">
<div class="line"><h2 id="detail-name" class="grow"></h2>
<button id="close" class="button">Close</button></div>
<div class="card structure"></div><dl class="card facts"></dl>
</div></dialog>`;

function packJson(value: unknown): Promise<string> {
  return pack(new Blob([JSON.stringify(value)]));
}
