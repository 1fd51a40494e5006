/** The masthead, and the controls that every page uses. */
export const FRAME_STYLE = `
main { max-width: 1640px; padding: 14px 20px 24px; gap: 12px; }
a { color: var(--accent); }
sub { line-height: 0; }
.title { font-size: 13px; font-weight: 600; letter-spacing: 0; color: var(--soft); margin-bottom: 8px; }
.title span { font-weight: 400; margin-left: 6px; }
.link { color: var(--accent); font-size: 13px; min-height: 24px; }
.link:hover { text-decoration: underline; }
.clamp { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; overflow-wrap: anywhere; }
.button { white-space: nowrap; }
.button.primary, .button.primary:hover:enabled { color: var(--on-accent); background: var(--accent); border-color: var(--accent); }
.field { display: grid; grid-template-columns: minmax(0, 1fr); gap: 2px; min-width: 0; }
.field > span { font-size: 12px; color: var(--soft); }
.controls { align-items: end; }
.controls .field { max-width: 250px; }
.controls > p { padding-bottom: 8px; }
.caveat { color: var(--open); font-size: 13px; overflow-wrap: anywhere; }
.verdict { flex: none; min-width: 38px; text-align: center; }
.fault { padding: 12px 16px; border-radius: 10px; color: var(--fault); background: var(--fault-wash); }
.fault p { white-space: pre-wrap; overflow-wrap: anywhere; }
.fault p.mono { font-size: 12.5px; }
.fault code { display: block; margin-top: 6px; font-size: 15px; color: var(--ink); }
.fault mark { padding: 1px 2px; border-radius: 3px; color: var(--card); background: var(--fault); }
progress { accent-color: var(--accent); }
.progress span { min-width: 9em; }
.line > :is(.progress, .fault) { flex-basis: 100%; }

.masthead {
  display: flex; flex-wrap: wrap; gap: 0 32px; align-items: center;
  padding: 0 max(20px, 50% - 800px); background: var(--card); border-bottom: 1px solid var(--line);
}
.masthead h1 { font-size: 17px; padding: 14px 0; }
.masthead h1 span { font-weight: 400; color: var(--soft); }
.tabs { display: flex; gap: 22px; border-bottom: 1px solid var(--line); }
.tabs button {
  margin-bottom: -1px; padding: 5px 2px; border: 0; border-bottom: 2px solid transparent;
  background: none; color: var(--soft); font-weight: 500; white-space: nowrap;
}
.tabs button:hover { color: var(--ink); }
.tabs [aria-current=true] { color: var(--ink); border-color: var(--accent); }
.masthead .tabs { align-self: stretch; border: 0; }

.menu { position: relative; }
.menu > div {
  position: absolute; z-index: 3; right: 0; top: calc(100% + 6px); width: min(300px, 100vw - 20px);
  max-height: 78dvh; overflow-y: auto; gap: 12px; box-shadow: 0 8px 28px #0003;
}
.menu fieldset { display: flex; flex-direction: column; min-width: 0; margin: 0; padding: 0; border: 0; }
.menu legend { padding: 0 0 4px; font-size: 13px; font-weight: 600; color: var(--soft); }
.menu fieldset label { display: flex; gap: 6px; align-items: baseline; min-height: 25px; font-size: 14px; overflow-wrap: anywhere; }
.settings { margin-left: auto; }
.settings > div { width: min(560px, 100vw - 24px); }
.settings fieldset:first-child { flex-flow: row wrap; gap: 0 18px; }
.lookup { gap: 6px; }

.term { min-height: 24px; text-decoration: underline dotted var(--edge); text-underline-offset: 3px; }
.term:hover { color: var(--accent); text-decoration: underline; }
.criterion { width: min(520px, 100vw - 24px); color: var(--ink); font-size: 15px; font-weight: 400; box-shadow: 0 8px 28px #0004; }
.criterion p { margin-top: 8px; }
.criterion::backdrop { background: #0b0f1340; }

.drop-targets { position: fixed; inset: 0; z-index: 9; display: grid; grid-auto-flow: column; grid-template-columns: 2fr; grid-auto-columns: 1fr; gap: 16px; padding: 32px; background: #0b0f13a0; }
.drop-targets .card { display: grid; place-content: center; text-align: center; border: 2px dashed var(--edge); }
.drop-targets .card > * { pointer-events: none; }
.drop-targets .over { border-color: var(--accent); background: var(--wash); }

dialog { width: min(1320px, 100vw - 16px); }
dialog:has(.editor) { width: min(920px, 100vw - 16px); }
dialog pre { margin-top: 8px; white-space: pre-wrap; font-size: 11px; }
.editor { height: clamp(400px, 100dvh - 190px, 520px); overflow: hidden; border: 1px solid var(--edge); border-radius: 7px; background: #fff; color-scheme: light; color: #000; }

@media (max-width: 700px) {
  main { padding: 12px 10px 24px; }
  .masthead { padding: 0 12px; gap: 0 8px; }
  .masthead h1 span { display: none; }
  .masthead .tabs { order: 1; width: 100%; }
  .tabs { gap: 0; justify-content: space-between; }
  .tabs button { padding: 9px 2px; }
  .controls .grow, dialog .line > h2 { flex-basis: 100%; }
  .controls .field { flex: 1 1 120px; }
  /* A panel takes the width of its line, wherever its button has wrapped to. */
  .line:has(> .menu) { position: relative; }
  .line > .menu { position: static; }
  .line > .menu > div { width: 100%; }
}
`;
