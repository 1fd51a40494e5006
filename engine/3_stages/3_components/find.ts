import { ElementCounts } from "../../../smarts/graph/element_counts.ts";
import { CARBON, HYDROGEN, isHalogen } from "../../../smarts/graph/elements.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { int32Column, listFrom, Scratch } from "../../../smarts/graph/storage.ts";
import { contentsOfAtom, SATURATED_C } from "../../../smarts/graph/traits.ts";
import { surroundingsOf } from "../../../smarts/pattern/surroundings.ts";
import {
  appended,
  liesInside,
  sortByFirstAtom,
  toAtomSet,
  withNumber,
} from "../../1_types/atom_lists.ts";
import type { Subgraph } from "../../1_types/subgraph/subgraph.ts";
import { Members } from "./members.ts";
import type { BareComponent, SiteTable, SpacerPath } from "./bare_component.ts";
import type { ComponentRule } from "./rule.ts";

const MEMBER = 1;
const GATHERED = 2;

const queueScratch = /* @__PURE__ */ new Scratch();

/** The components of all the given types in the whole input, in the order of their first atoms. */
export function findComponents(whole: Subgraph, types: readonly ComponentRule[]): BareComponent[] {
  const { graph } = whole;
  let components: BareComponent[] | null = null;
  const table: SiteTable = {
    secondShell: int32Column(graph.atomCount),
    perComponents: new Array(graph.atomCount),
  };
  const members = new Members(graph);
  for (const type of types) {
    if (type.needsRings && graph.rings.length === 0) continue;
    members.clear();
    type.findMembers(whole, members);
    if (components?.length === 1 && repeatsPer(type, members, components[0])) continue;
    for (let i = 0; i < members.count; i++) {
      const start = members.atoms[i];
      if (members.marks[start] !== MEMBER) continue;
      const component = gatherComponent(graph, type, start, members.marks, table);
      if (component.halogens < type.minHalogens) continue;
      if (type.formula && !type.formula(elementCountsOf(graph, component))) continue;
      if (type.saturation === "per") {
        for (const atom of component.atoms) table.perComponents[atom] = component;
      } else if (!encloses(component)) continue;
      components = appended(components, component);
    }
  }
  return sortByFirstAtom(components ?? []);
}

/** Whether a poly type's members are just those of the one component so far, as in any PFCA. */
function repeatsPer(
  type: ComponentRule,
  members: Members,
  { atoms, type: known }: BareComponent,
): boolean {
  return type.saturation === "poly" && !type.keepDuplicates && known.saturation === "per" &&
    members.count === atoms.length && atoms.every((atom) => members.marks[atom] !== 0);
}

/** Collects the members connected to `start`. */
function gatherComponent(
  graph: Graph,
  type: ComponentRule,
  start: number,
  marks: Int32Array,
  siteTable: SiteTable,
): BareComponent {
  const { elements, atomTraits, edgeStart, edgeAtoms } = graph;
  const surroundings = surroundingsOf(graph);
  const { element } = type;
  const queue = queueScratch.take(graph.atomCount);
  let size = 0;
  let exits: SpacerPath[] | null = null;
  let leads: number[] | null = null;
  let allFirstShells = 0;
  let allSecondShells = 0;
  const own = { firstShell: 0, secondShell: 0 };
  let carbons = 0;
  let halogens = 0;
  marks[queue[size++] = start] = GATHERED;
  for (let i = 0; i < size; i++) {
    const atom = queue[i];
    let secondShell = 0;
    let isExit = false;
    for (let edge = edgeStart[atom], end = edgeStart[atom + 1]; edge < end; edge++) {
      const neighbour = edgeAtoms[edge];
      secondShell |= surroundings[neighbour];
      if (elements[neighbour] === element) halogens++;
      else if (marks[neighbour] === 0) {
        isExit = true;
        leads = withNumber(leads, atomTraits[neighbour]);
      }
      if (marks[neighbour] === MEMBER) marks[queue[size++] = neighbour] = GATHERED;
    }
    if (elements[atom] !== CARBON) continue;
    carbons++;
    if (contentsOfAtom(atomTraits[atom]) !== SATURATED_C && type.form !== "aryl") continue;
    const firstShell = surroundings[atom];
    allFirstShells |= firstShell;
    allSecondShells |= siteTable.secondShell[atom] = secondShell;
    if (siteTable.perComponents[atom] === undefined || type.saturation === "per") {
      own.firstShell |= firstShell;
      own.secondShell |= secondShell;
    }
    if (isExit) {
      exits = appended(exits, { firstShell, secondShell, atom, previous: null, count: 0 });
    }
  }
  return {
    index: 0,
    type,
    atoms: toAtomSet(listFrom(queue, size)),
    carbons,
    halogens,
    firstShell: allFirstShells,
    secondShell: allSecondShells,
    own,
    siteTable,
    exits: exits ?? [],
    leads: leads ?? [],
    outer: null,
    holdsPer: false,
  };
}

/** Ties a poly component to the per components inside it. Gives false if it merely repeats one. */
function encloses(poly: BareComponent): boolean {
  for (const atom of poly.atoms) {
    const per = poly.siteTable.perComponents[atom];
    if (per === undefined || per.atoms[0] !== atom || !liesInside(per.atoms, poly.atoms)) continue;
    if (per.atoms.length === poly.atoms.length && !poly.type.keepDuplicates) return false;
    per.outer = poly;
    poly.holdsPer = true;
  }
  return true;
}

/** The element counts of a component with its hydrogens and halogens. */
function elementCountsOf(graph: Graph, component: BareComponent): ElementCounts {
  const atoms = [...component.atoms];
  for (const atom of component.atoms) {
    for (let edge = graph.edgeStart[atom]; edge < graph.edgeStart[atom + 1]; edge++) {
      const element = graph.elements[graph.edgeAtoms[edge]];
      if (element === HYDROGEN || isHalogen(element)) atoms.push(graph.edgeAtoms[edge]);
    }
  }
  return new ElementCounts(graph, toAtomSet(atoms));
}
