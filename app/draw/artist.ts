import type { Structure } from "../../engine/1_types/options.ts";
import type { Classification } from "../../engine/1_types/result.ts";
import { OptionError } from "../../engine/1_types/errors.ts";
import { ChemistryError } from "../../smarts/errors.ts";
import { Molecule, moleculeOf } from "../../smarts/molecule/molecule.ts";
import { readStructureText } from "../../smarts/text/read.ts";
import { type Highlighter, highlighter, NO_HIGHLIGHTS } from "./highlights.ts";
import { layOut } from "./layout/lay_out.ts";
import type { GridOptions, Picture } from "./options.ts";
import { shownOf } from "./shown.ts";
import { page, type Panel } from "./svg/page.ts";
import { placeholderBlock, structureBlock } from "./svg/structure.ts";
import { THEMES } from "./svg/style.ts";

/** Draws panels, and then their page, with options that it checks once. */
export class Artist {
  readonly #options: GridOptions;
  readonly #highlight: Highlighter;

  constructor(options: GridOptions) {
    const { theme = "light", columns = 1 } = options;
    if (!Object.hasOwn(THEMES, theme)) {
      throw new OptionError(`The theme is "light", "dark" or "inherit", not "${theme}"`);
    }
    if (!Number.isInteger(columns) || columns < 1) {
      throw new OptionError(`The number of columns is a whole number from 1, not ${columns}`);
    }
    this.#options = options;
    this.#highlight = highlighter(options);
  }

  /**
   * A structure, or a placeholder that says what is wrong with it. Its `result`, where the caller
   * has that, spares a polymer or a range the trying of all its molecules again.
   */
  panel(structure: Structure, caption?: string, result?: Classification): Panel {
    if (typeof structure !== "string" && !(structure instanceof Molecule)) {
      return this.placeholder("Expected a SMILES or a parsed molecule", caption);
    }
    try {
      const molecule = typeof structure === "string"
        ? moleculeOf(readStructureText(structure).graph)
        : structure;
      caption ??= molecule.name ?? "";
      const { highlight } = this.#options;
      const { graph, remark } = shownOf(
        molecule,
        highlight instanceof Object && "atoms" in highlight,
      );
      const layout = layOut(graph);
      if (layout.problem !== null) return this.placeholder(layout.problem, caption);
      const { highlights, subject: words } = this.#highlight(molecule, graph, result);
      const subject = [words, remark].filter(Boolean).join(" · ");
      const warnings = remark
        ? [...layout.warnings, `This is no single structure: ${remark}`]
        : layout.warnings;
      return {
        figure: structureBlock(layout.sketch, highlights, this.#options.atomNumbers ?? false),
        caption,
        subject: subject.startsWith(`${caption} · `) ? subject.slice(caption.length + 3) : subject,
        title: caption || molecule.formula,
        outcome: { problem: null, warnings, highlights },
      };
    } catch (error) {
      if (error instanceof OptionError || !(error instanceof ChemistryError)) throw error;
      return this.placeholder(error.summary, caption);
    }
  }

  placeholder(problem: string, caption = ""): Panel {
    const outcome = { problem, warnings: [], highlights: NO_HIGHLIGHTS };
    return { figure: placeholderBlock(problem), caption, subject: "", title: problem, outcome };
  }

  page(panels: readonly Panel[]): Picture {
    const squarest = Math.max(1, Math.min(4, Math.ceil(Math.sqrt(panels.length))));
    const { columns = squarest, legend = true, theme = "light" } = this.#options;
    return page(panels, { columns, legend, theme });
  }
}
