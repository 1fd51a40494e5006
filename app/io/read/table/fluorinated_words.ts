/**
 * Brands and abbreviations of fluorinated products that have no "fluor" in them. They give no
 * structure. They only show that a text is about a substance, and one that must not be cleared.
 */
export const FLUORINATED_PRODUCT =
  /\b(?:e?PTFE|PCTFE|PVDF|FEP|ETFE|ECTFE|F?FKM|FVMQ|AFFF|FFFP|[a-z]{2,6}flon|Aflas|Aquivion|Asahi ?Guard|Capstone|Chemraz|Cytop|Demnum|Dyneon|Flemion|Fluon|Fomblin|Forafac|Freon|Fumetrol|Galden|Gore-Tex|Halar|Halocarbon|Hylar|Kalrez|Kel-F|Krytox|Kynar|Light Water FC|Megaface|Nafion|Novec|Oleophobol|Opteon|PolyFox|Puron|Rulon|Scotchgard|Solef|Solstice|Suva|Tefzel|Unidyne|Vertrel|Viton|Zonyl)\b/i;

/** A name with fluorine, or an acronym of one substance, which "PFAS" and "PFCAs" are not. */
export const FLUORINATED_NAME =
  /[Ff]luor|FLUOR|\b(?!PFAS)(?:PF[A-Z][A-Za-z]*[A-Z]|(?:HC?F[CEO]|CFC|R)-\d+[a-z]*)\b|\d:\d ?FT/;
