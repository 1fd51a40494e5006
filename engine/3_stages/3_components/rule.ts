import type { ElementCounts } from "../../../smarts/graph/element_counts.ts";
import { typeName } from "../../2_rules/type_names.ts";
import { type Vocabulary, withPlace } from "../../2_rules/vocabulary.ts";
import type { Form, Halogen, Saturation } from "../../1_types/result.ts";
import { compileFormula } from "../../2_rules/conditions/elements.ts";
import { compileMembers, type MemberFinder } from "./members.ts";

/** A component type, compiled for one halogen. */
export interface ComponentRule {
  /** Its place among the types of its halogen. */
  readonly index: number;
  readonly name: string;
  readonly halogen: Halogen;
  readonly element: number;
  readonly form: Form;
  readonly saturation: Saturation;
  readonly needsRings: boolean;
  readonly findMembers: MemberFinder;
  readonly minHalogens: number;
  readonly formula: ((elementCounts: ElementCounts) => boolean) | null;
  readonly keepDuplicates: boolean;
}

/** The types of a vocabulary's halogen, compiled. */
export function compileComponentTypes(vocabulary: Vocabulary): ComponentRule[] {
  const { halogen, element } = vocabulary;
  return vocabulary.componentTypes.map((type, index) => {
    const name = typeName(type, halogen);
    const minHalogens = type.minHalogens ?? 2;
    return withPlace(`component type "${name}"`, () => ({
      index,
      name,
      halogen,
      element,
      form: type.form,
      saturation: type.saturation,
      needsRings: type.ring !== undefined,
      findMembers: compileMembers(type, minHalogens, vocabulary),
      minHalogens,
      formula: type.formula
        ? withPlace("formula", () => compileFormula(type.formula!, vocabulary))
        : null,
      keepDuplicates: type.keepDuplicates ?? false,
    }));
  });
}
