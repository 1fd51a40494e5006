// Many words and acronyms are made of the symbols of SMILES, and some of those of a formula.

/**
 * Capitals alone spell an unbranched chain with hydrogen wherever there is room. These are the
 * chains that hardly anyone makes, and that are therefore taken for words.
 */
const UNLIKELY_CHAINS = [
  // A borane or a phosphine with no alkyl chain to speak of: CBI, PCB.
  /^(?!.*CCC)(?=.*[BP])../,
  // Likewise, a halogen on nitrogen, oxygen or sulfur, or sulfur on nitrogen: CONF, ION, NSC.
  /^(?!.*CC).*([NOS][FI]|[FI][NOS]|NS|SN)/,
  // Several elements and no carbon: NO, NOS.
  /^(?!(.)\1*$)[^C]+$/,
  // Three heteroatoms in a row that are not all alike: CONS.
  /(?!(.)\1\1)[NOS]{3}/,
];

/** Whether a text that reads as a SMILES is far more likely a word. */
export function isWord(smiles: string): boolean {
  return /^[A-Z]{2,12}$/.test(smiles) && UNLIKELY_CHAINS.some((chain) => chain.test(smiles));
}

/**
 * Whether a text that may read as a formula is an acronym: letters alone with an F amid them, a
 * word and a cation, as in "OBS-Na", or any text in which "PF" is "perfluoro", as in "Cl-PFBS".
 */
export function isAcronym(formula: string): boolean {
  const anion = formula.replace(/^(?:Li|Na|K)-?|-?(?:Li|Na|K)$/, "");
  return /PF(?!Cl|Br)[A-Z]|^HF-?[A-Z]/.test(formula) ||
    (anion !== formula && /^[BCNOPSFI]+$/.test(anion) && isWord(anion)) ||
    (/^[a-z]+$/i.test(formula) && !formula.includes("CH") && /.F(?!Cl|Br|I|$)/.test(formula));
}

/**
 * Whether a text starts as a trade code does, with a few capitals and a space: "S 111", "CN 4002".
 * It is a small molecule with a name too, and only what stands around it can tell which.
 */
export function startsLikeCode(text: string): boolean {
  return /^(?!CC|FCF )[A-Z]{1,3} +[^ |]/.test(text);
}

/** Whether a SMILES of letters alone and the name after it are rather one phrase, as "N A" is. */
export function isPhrase(smiles: string, name: string): boolean {
  // "FC 43" is a trade name, and no fluoromethane.
  return (smiles[0] === "F" && smiles.length < 3 && /^\d\d/.test(name)) ||
    (smiles.length === 1 && /^[a-z]{1,3}([\s.'-]|$)/i.test(name) && !/^[a-z]$/.test(name)) ||
    (smiles.length < 3 && /^(?!hydrogen|hydrofluoric|fluori[dn]e$).*(fluor|polymer)/i.test(name) &&
      !/C.?F|FC/.test(smiles));
}
