// A list that is pasted from a document keeps its numbers and bullets.

/** "1. ", "2) ", "(3) " and "(a) ". A locant has a comma, a hyphen or a colon after it instead. */
const NUMBER =
  /^(?:\d{1,4}(?:\.\d{1,2}){0,2}\.|\(?(?:\d{1,4}|[a-z]|[ivx]{2,4})\))\s+(?=\S)|^\d{1,4}[.)](?=[A-Z][A-Za-z]{2})/;
/** Word's own bullets come as private characters. */
const BULLET = /^(?:[•◦▪▫‣⁃·●○■□➢►✓\uF0A7\uF0B7]\s*|[-–—*]\s+)(?=\S)/;

/** A text without the number or the bullet that a list has put before it. */
export function withoutListMarker(text: string): string {
  const marker = NUMBER.exec(text) ?? BULLET.exec(text);
  return marker ? text.slice(marker[0].length) : text;
}
