import type { Graph } from "../../../smarts/graph/graph.ts";
import type { Kind } from "../../1_types/result.ts";

/** One molecule that a substance holds, or may be. */
export interface Candidate {
  /** It has `*` at a polymer's ends and for each unknown part. */
  readonly graph: Graph;
  /** The atoms of a polymer's backbone. */
  readonly backbone: readonly number[];
  /** The counts of the repeat units whose bounds are given. */
  readonly counts: readonly number[];
  /**
   * Asks something of it with every `*` filled in, in each way that is tried. The atoms keep their
   * indices. A completion lasts only as long as the call that it is given to.
   */
  askOfCompletions<T>(ask: (completion: Graph) => T): T[];
}

/** One thing that the input could mean: a mixture that holds all of its members. */
export interface Alternative {
  /** The counts that it takes for those fluorinated units whose counts are not given. */
  readonly counts: readonly number[];
  /** Every alternative has as many, with the same counts in the same order. */
  readonly members: readonly Candidate[];
}

/** A substance that is not one fully drawn molecule: this stage's output. */
export interface Candidates {
  readonly kind: Exclude<Kind, "discrete">;
  /** Whether some part is unknown, so that no verdict can be false. */
  readonly hasUnknownPart: boolean;
  /** What makes the alternatives differ, as the subjects of "depends on". */
  readonly openings: readonly string[];
  /** What the reader should know of the unknown parts. */
  readonly warnings: readonly string[];
  readonly alternatives: Iterable<Alternative>;
  /** The structure that stands for all in groups, metrics and drawings. */
  readonly representative: Pick<Candidate, "graph" | "backbone">;
  /** How many times each unit of a range stands in it. */
  readonly representativeCounts: readonly number[];
  /** Its SMILES, with the same atom indices; null if it is the structure as drawn. */
  readonly representativeSmiles: string | null;
}
