// Several files as one inventory: those that a user names, or those in a folder or a zip.
import { FileError } from "../../errors.ts";
import type { Inventory, ReadOptions, Row } from "../../inventory.ts";
import { peek } from "../content/streams.ts";
import { quoteAll } from "./columns.ts";
import { Fields } from "./fields.ts";
import { isStructure, reportOmission, tellOfOmission } from "./omissions.ts";
import { SAMPLE_SIZE } from "./table.ts";

/** One of several files. */
export interface Member {
  /** Its path, as messages and the column "file" give it. */
  readonly name: string;
  /** Opens it from its start. `close` is called when it has been read, or is no longer wanted. */
  open(options: ReadOptions): Promise<Inventory & { close?(): void | Promise<void> }>;
}

/**
 * The lists among the files of a folder or a zip, in the order of their names: those whose
 * extension is a format's, or failing any, those that hold structures.
 */
export async function chooseMembers(
  all: readonly Member[],
  isListFile: (name: string) => boolean,
  options: ReadOptions,
): Promise<Member[]> {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const files = all.toSorted((a, b) => compare(a.name, b.name));
  if (files.length === 1) return files;
  const lists = files.filter(({ name }) => isListFile(name));
  const hasLists = lists.length > 0;
  const skipped: string[] = [];
  for (const file of files.filter(({ name }) => !isListFile(name))) {
    if (!await holdsStructures(file)) skipped.push(file.name);
    else if (hasLists) reportOmission(options, `The file "${file.name}"`, "read it by itself");
    else lists.push(file);
  }
  if (lists.length === 0) {
    const content = files.length > 0 ? `only ${quoteAll(skipped)}` : "nor any other file";
    throw new FileError(`There is no list of structures in it, ${content}`);
  }
  if (skipped.length > 0) options.onNote?.(`No structures were found in ${quoteAll(skipped)}`);
  return lists;
}

/** Whether a file may be a list. An extension may be trusted to say that it is, but not the reverse. */
async function holdsStructures(file: Member): Promise<boolean> {
  let inventory;
  try {
    inventory = await file.open({});
    for await (const rows of inventory.batches) {
      if (rows.some((row) => isStructure(row.structure))) return true;
    }
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  } finally {
    await inventory?.close?.();
  }
  return false;
}

/** The names that systems give their own files in a folder or a zip, and Excel its lock files. */
export function isSystemFile(path: string): boolean {
  return /(?:^|\/)(?:\.[^./]|~\$|__MACOSX(?:\/|$)|Thumbs\.db$|desktop\.ini$)/.test(path);
}

/**
 * The rows of the files one after another, under the column "file" and all of theirs. A file that
 * cannot be read gives a row that says why, so that it costs no other file's rows.
 */
export async function joinMembers(
  members: readonly Member[],
  options: ReadOptions,
): Promise<Inventory> {
  const fields = new Fields(options.fields ?? ["file"]);
  const told = new Set<string>();
  let number = 0;

  async function* rowsOf({ name: file, open }: Member): AsyncGenerator<Row[]> {
    const start = number;
    const failure = (problem: string): Row[] => {
      const blank = { line: null, structure: "", notation: "smiles", name: null } as const;
      return [{ ...blank, number: ++number, cells: [file], problem, file }];
    };
    let inventory;
    try {
      inventory = await open({
        ...options,
        fields: undefined,
        // Files of one kind call for the same notes.
        onNote: (note) => told.size < told.add(note).size && options.onNote?.(`${file}: ${note}`),
        onOmission: (message) => tellOfOmission(options, `${file}: ${message}`),
      });
      for await (const rows of inventory.batches) {
        const names = distinctNames(inventory.columns);
        yield rows.map((row) => {
          const cells = [file];
          names.forEach((name, at) => fields.put(cells, name, row.cells[at] ?? ""));
          const name = row.name ?? /([^/\\]+)\.mol(?:\.gz)?$/i.exec(file)?.[1] ?? null;
          return { ...row, number: ++number, name, cells, file };
        });
      }
      if (number === start) yield failure("The file has no rows");
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      yield failure(error.message);
    } finally {
      await inventory?.close?.();
    }
  }
  async function* batches(): AsyncGenerator<Row[]> {
    let held: Row[] = [];
    for (const member of members) {
      for await (const rows of rowsOf(member)) {
        // A folder of molfiles would give a batch for each row.
        held = held.concat(rows);
        if (held.length >= SAMPLE_SIZE) yield held.splice(0);
      }
    }
    if (held.length > 0) yield held;
  }
  const { all } = await peek(batches(), SAMPLE_SIZE);
  // The files need not agree on the column of SMILES, or on that of names.
  const layout = { columnsMayGrow: true, smilesColumn: null, nameColumn: null };
  return { ...layout, columns: fields.names, batches: all };
}

/** Columns are matched by name, so no two of one file may share a name, nor take "file". */
function distinctNames(columns: readonly string[]): string[] {
  const taken = new Set(["file"]);
  return columns.map((column, at) => {
    const name = taken.has(column) ? `${column}_${at + 1}` : column;
    taken.add(name);
    return name;
  });
}
