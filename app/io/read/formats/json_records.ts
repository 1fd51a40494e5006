// Finds the substances in parsed JSON by where the structures are, whatever wraps or groups them.
import { isSmiles } from "../table/cells.ts";
import { isCalled, isSmilesHeading, isUsualHeading, mentionsSmiles } from "../table/headings.ts";
import { holdsMolfile } from "../table/molfiles.ts";
import { holdsStructure, isStructure, namesSubstance } from "../table/omissions.ts";
import { isOtherSubstance, isOwnResult } from "../table/other_structures.ts";
import { hasCode, recordsOfIdentifiers } from "./json_identifiers.ts";
import { recordsOfColumns, recordsOfLists, recordsOfMap, withPlainFields } from "./json_layouts.ts";
import { asWritten, isCollection, isObject, type JsonObject, toCell } from "./json_text.ts";

/** The records in a value, and whether the value is itself that one record. */
interface Found {
  readonly records: readonly unknown[];
  readonly isRecord: boolean;
}

const NOTHING: Found = { records: [], isRecord: false };
const KEYS_REMEMBERED = 1000;
const WRAPPER = /^(?:data|results?|records?|response|items?|payload)$/i;

/** Takes JSON apart into records: objects, SMILES, or lists of cells. */
export class RecordFinder {
  readonly #smilesColumn: string;
  readonly #onPassedOver: (key: string) => void;
  /** Whether a key heads a SMILES. Every record asks it of the same few keys. */
  readonly #headings = new Map<string, boolean>();

  /** `onPassedOver` is given the key of each value that holds structures and gives no record. */
  constructor(smilesColumn: string | undefined, onPassedOver: (key: string) => void) {
    this.#smilesColumn = smilesColumn ?? "";
    this.#onPassedOver = (key) => onPassedOver(asWritten(key));
  }

  /** The records of a whole file. Failing structures, those of its lists. */
  inDocument(value: unknown): readonly unknown[] {
    const { records } = this.#find(value, false);
    if (records.length > 0) return records;
    const identified = recordsOfIdentifiers(value);
    const listed = identified ? undefined : recordsOfLists(value);
    if (typeof listed?.[0] === "string" && isObject(value)) {
      // Beside lists of names, a lone text may be one more.
      for (const [key, field] of Object.entries(value)) {
        if (typeof field === "string" && namesSubstance(field)) this.#onPassedOver(key);
      }
    }
    return identified ?? listed ?? [value];
  }

  /** The records of one item of a list or one line. There is at least one. */
  inItem(value: unknown): readonly unknown[] {
    if (!isCollection(value) || isFlat(value)) return [value];
    const { records } = this.#findInItem(value);
    return records.length > 0 ? records : [value];
  }

  #findInItem(item: unknown): Found {
    if (typeof item === "string") return isSmilesOrMore(item) ? one(item) : NOTHING;
    // A list that has names or numbers beside a structure is the cells of one row.
    const isRow = Array.isArray(item) && !item.some(isCollection) &&
      !areSmiles(item);
    if (!isRow) return this.#find(item, true);
    return item.some((cell) => isSmilesOrMore(toCell(cell))) ? one(item) : NOTHING;
  }

  #find(value: unknown, isItem: boolean, isKeyed = !isItem): Found {
    if (Array.isArray(value)) {
      const found = value.map((item) => this.#findInItem(item).records);
      if (found.every((records) => records.length === 0)) return NOTHING;
      return many(found.flatMap((records, at) => records.length > 0 ? records : [value[at]]));
    }
    if (!isObject(value)) return NOTHING;
    for (const key in value) {
      if (typeof value[key] === "string" && this.#isHeading(key)) return this.#asRecord(value);
    }
    const object = withPlainFields(value);
    const isHeading = (key: string): boolean => this.#isHeading(key);
    const table = recordsOfColumns(object, isHeading);
    if (table) return many([...table.records, ...this.#inChildren(table.rest, false).records]);
    const map = isKeyed ? recordsOfMap(object, isHeading, isItem) : undefined;
    if (map) return many(map.flatMap((record) => this.#asRecord(record).records));

    const hasOwn = Object.entries(object).some(([key, field]) =>
      this.#isStructureField(key, field)
    );
    return hasOwn ? this.#asRecord(object) : this.#inChildren(object, isItem);
  }

  /** An object with a structure of its own is one record, whatever else lies in it. */
  #asRecord(object: JsonObject): Found {
    for (const key in object) {
      const field = object[key];
      if (!isCollection(field) || isOwnResult(key)) continue;
      if (hasOtherStructure(field, object)) this.#onPassedOver(key);
    }
    return one(object);
  }

  /** The records of an object that has no structure of its own. */
  #inChildren(object: JsonObject, isItem: boolean): Found {
    const entries = Object.entries(object);
    const found = entries.map(([, child]) => this.#find(child, isObject(child), true));
    const bearing = [...entries.keys()].filter((at) => found[at].records.length > 0);
    if (bearing.length === 0) return NOTHING;
    const plain = entries.filter(([, child]) => !isCollection(child) && child !== null);

    // One substance, whose structure lies deeper, as ChEMBL has it.
    const isOne = bearing.length === 1 ? isItem || plain.length > 0 : isItem && plain.length > 0;
    if (isOne && bearing.every((at) => found[at].isRecord)) {
      const outer = Object.fromEntries(entries.filter((_, at) => !bearing.includes(at)));
      return one(bearing.reduce(
        (record, at) => merge(record, found[at].records[0] as JsonObject, entries[at][0]),
        outer,
      ));
    }

    const model = found[bearing[0]].records.find(isObject) ?? {};
    const isLike = (child: unknown): boolean =>
      isObject(child) && Object.keys(child).some((key) => Object.hasOwn(model, key));
    const isKeyed = found[bearing[0]].isRecord;
    const isListed = typeof found[bearing[0]].records[0] === "string";
    return many(entries.flatMap(([key, child], at) => {
      let { records, isRecord } = found[at];
      if (records.length === 0) {
        // A substance that lacks its structure is known by its likeness to the others.
        isRecord = isKeyed && (isLike(child) || (bearing.length > 1 && isEmpty(child)));
        if (isRecord) records = [child ?? {}];
        else if (
          Array.isArray(child) &&
          (isLike(child[0]) || hasCode(child[0]) || (isListed && areSmiles(child)))
        ) {
          records = child;
        } else if (holdsStructure(toCell(child).replaceAll("\\n", "\n"))) this.#onPassedOver(key);
      }
      if (isRecord) {
        const isName = entries.length > 1 || !(WRAPPER.test(key) || isUsualHeading(key));
        return isName ? [merge({ key: asWritten(key) }, records[0] as JsonObject, key)] : records;
      }
      const shared = isItem ? Object.fromEntries(plain) : {};
      if (bearing.length > 1) shared.list = asWritten(key);
      return Object.keys(shared).length > 0 ? records.map((item) => adding(item, shared)) : records;
    }));
  }

  #isHeading(key: string): boolean {
    let answer = this.#headings.get(key);
    if (answer === undefined) {
      answer = isSmilesHeading(key) || isCalled(key, this.#smilesColumn);
      if (this.#headings.size < KEYS_REMEMBERED) this.#headings.set(key, answer);
    }
    return answer;
  }

  #isStructureField(key: string, field: unknown): boolean {
    if (field === null) return this.#isHeading(key);
    if (typeof field !== "string") return false;
    return this.#isHeading(key) || isStructure(field) ||
      ((mentionsSmiles(key) || isUsualHeading(key)) && field.length > 2 && isSmiles(field) &&
        !/name|title|label|id$/i.test(key));
  }
}

const one = (record: unknown): Found => ({ records: [record], isRecord: true });
const many = (records: readonly unknown[]): Found => ({ records, isRecord: false });

function isFlat(value: JsonObject | unknown[]): boolean {
  return isObject(value) && !Object.values(value).some(isCollection);
}

function areSmiles(list: readonly unknown[]): boolean {
  return list.every((item) => typeof item === "string" && isSmiles(item));
}

function isEmpty(value: unknown): boolean {
  return value === null || (isObject(value) && Object.keys(value).length === 0);
}

/** A SMILES, with or without a name after it, or a molfile. */
function isSmilesOrMore(text: string): boolean {
  return isStructure(text) || isStructure(text.split(/\s/, 1)[0]) ||
    (/^[CNOF]{3,}$/.test(text) && isSmiles(text));
}

/** Whether a record's field has, at any depth, a substance that the record itself lacks. */
function hasOtherStructure(value: unknown, record: JsonObject, isListed = false): boolean {
  if (typeof value === "string") {
    if (!isStructure(value) || Object.values(record).includes(value)) return false;
    const own = Object.values(record).map(toCell).filter(isSmiles);
    // A molfile is not compared: alone it is the record's own drawing, and in a list another's.
    if (own.length === 0 || holdsMolfile(value)) return isListed;
    return own.every((smiles) => isOtherSubstance(value, smiles));
  }
  if (!isCollection(value)) return false;
  const inner = Object.values(value);
  const isList = isListed || Array.isArray(value) || (inner.length > 1 && inner.every(isObject));
  return inner.some((item) => hasOtherStructure(item, record, isList));
}

/** The fields of both. An inner one whose name is taken is called "prefix.name". */
function merge(outer: JsonObject, inner: JsonObject, prefix: string): JsonObject {
  const renamed = Object.entries(inner)
    .map(([key, value]) => [Object.hasOwn(outer, key) ? `${prefix}.${key}` : key, value]);
  return { ...outer, ...Object.fromEntries(renamed) };
}

/** A record with the fields of the group that it stands in. */
function adding(record: unknown, shared: JsonObject): unknown {
  if (typeof record === "string") return merge({ smiles: record }, shared, "group");
  return isObject(record) ? merge(record, shared, "group") : record;
}
