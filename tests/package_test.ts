// package.json serves npm alone, and must say what deno.json says.
import { VERSION } from "../app/version.ts";
import deno from "../deno.json" with { type: "json" };
import npm from "../package.json" with { type: "json" };
import { assert } from "./support/assert.ts";

const ROOT = new URL("../", import.meta.url);

Deno.test("the manifests agree on the name, the version and the entry points", () => {
  assert.deepEqual([npm.name, npm.version, npm.license], [deno.name, deno.version, deno.license]);
  assert.equal(VERSION, deno.version);
  const compiled = Object.entries(deno.exports).map(([name, path]) => [
    name,
    path.replace(/^\.(.*)\.ts$/, "./dist$1.js"),
  ]);
  assert.deepEqual(npm.exports, Object.fromEntries(compiled));
});

Deno.test("npm's dependencies are just those that the entry points reach, at the same versions", () => {
  const modules = new Set(Object.values(deno.exports).map((path) => new URL(path, ROOT).href));
  const reached = {};
  for (const url of modules) {
    const code = Deno.readTextFileSync(new URL(url)).replace(/\/\*[^]*?\*\//g, "");
    const imports = code.matchAll(/(?:^(?:import|export) [^;]*?from |\bimport\()"([^"]+)"/gm);
    for (const [, name] of imports) {
      if (name.startsWith(".")) modules.add(new URL(name, url).href);
      else if (!name.startsWith("node:")) reached[name] = deno.imports[name].split("@").at(-1);
    }
  }
  assert.deepEqual(npm.dependencies, reached);
});

Deno.test("no manifest ties the package to a registry's host, or adds to what npm installs", () => {
  assert.doesNotMatch(JSON.stringify([deno, npm.scripts, npm.dependencies]), /https?:/);
  assert.doesNotMatch(Deno.readTextFileSync(new URL("deno.lock", ROOT)), /https?:/);
  assert.deepEqual(Object.keys(npm).filter((key) => /.Dependencies$/.test(key)), []);
});
