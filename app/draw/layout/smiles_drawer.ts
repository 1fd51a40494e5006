// The one place that knows smiles-drawer. It uses internals, which is why the version is pinned.
import SmilesDrawer from "smiles-drawer";
import type { Point } from "../geometry.ts";

interface Library {
  readonly Parser: { parse(smiles: string): unknown };
  readonly SvgDrawer: new (options: object) => {
    readonly preprocessor: {
      initDraw(tree: unknown, theme: string, infoOnly: boolean, highlights: never[]): void;
      processGraph(): void;
      readonly graph: {
        readonly vertices: readonly { readonly position: Point; readonly neighbours: number[] }[];
        hasEdge(a: number, b: number): boolean;
      };
    };
  };
}

const BOND_LENGTH = 30;
/** Bridged rings are laid out by springs, which may never settle. This is their steps times atoms. */
const SPRING_BUDGET = 20_000;

/** The place of each atom of a connected SMILES with no hydrogen atoms, in bond lengths. */
export function coordinatesOf(smiles: string, ringAtoms: number): Point[] {
  const { Parser, SvgDrawer } = SmilesDrawer as unknown as Library;
  const { preprocessor } = new SvgDrawer({
    compactDrawing: false,
    isomeric: false,
    bondLength: BOND_LENGTH,
    kkMaxIteration: Math.ceil(SPRING_BUDGET / (ringAtoms + 1)),
  });
  preprocessor.initDraw(Parser.parse(smiles), "light", false, []);
  const { graph } = preprocessor;
  // Its own builds a string for each pair of atoms, which takes a third of a layout's time.
  graph.hasEdge = (a, b) => graph.vertices[a].neighbours.includes(b);
  preprocessor.processGraph();
  return graph.vertices.map(({ position: { x, y } }) => ({
    x: x / BOND_LENGTH,
    y: y / BOND_LENGTH,
  }));
}
