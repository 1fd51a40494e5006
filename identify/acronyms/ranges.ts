// How regulations name part of a series: "C9-C14 PFCAs", "PFSAs (C4-C8)".
import spellings from "../../data/identify/acronyms.json" with { type: "json" };
import { LONGEST_MEMBER } from "../../engine/3_stages/5_naming/structures.ts";
import { type AcronymReading, squeeze } from "./meaning.ts";

const LONGEST_TEXT = 100;
const CARBONS = /[([]?\bC([1-9]\d?)(?: ?(?:-|to) ?C?([1-9]\d?))?\b[)\]]?/i;

/** The linear members of a series between two counts of carbons; null for any other text. */
export function readRange(text: string): AcronymReading | null {
  const span = text.length <= LONGEST_TEXT ? CARBONS.exec(text.normalize("NFKC")) : null;
  if (!span) return null;
  const name = squeeze(span.input.replace(CARBONS, "")).replace("sulph", "sulf")
    .replace(/^(?:longchain|shortchain|linear)|s?,?$/g, "");
  const series = spellings.ranges.find(({ names }) => names.some((one) => squeeze(one) === name));
  if (!series) return null;

  const atoms = series.head.match(/[A-Z]/g)!;
  const inHead = atoms.filter((atom) => atom === "C").length;
  const [least, most] = [span[1], span[2] ?? span[1]].map((carbons) => Number(carbons) - inHead);
  if (least < 1 || least > most || most > LONGEST_MEMBER) return null;
  const notes = [
    `the chains were taken to be linear${
      inHead > 0 ? ", and the count of carbons to include the acid's own" : ""
    }`,
  ];
  if (least === most) return { smiles: `${series.head}${"C(F)(F)".repeat(least)}F`, notes };
  const unit = [0, 1, 2].map((place) => atoms.length + place);
  return { smiles: `${series.head}C(F)(F)F |Sg:n:${unit}:${least}-${most}:ht|`, notes };
}
