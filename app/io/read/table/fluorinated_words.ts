/**
 * Brands and abbreviations of fluorinated products that have no "fluor" in them. They give no
 * structure. They only show that a text is about a substance, and one that must not be cleared.
 */
export const FLUORINATED_PRODUCT =
  /\b(?:e?PTFE|PCTFE|PVDF|FEP|ETFE|ECTFE|F?FKM|FVMQ|AFFF|Aflas|Capstone|Chemraz|Dyneon|Fomblin|Freon|Galden|Gore-Tex|Halar|Hyflon|Hylar|Kalrez|Kel-F|Krytox|Kynar|Nafion|Novec|Opteon|Scotchgard|Solef|Solstice|Tecnoflon|Teflon|Tefzel|Unidyne|Vertrel|Viton|Zonyl)\b/i;
