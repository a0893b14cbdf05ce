import { createHash } from "node:crypto";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

/** Lets only the page's own script run, by its hash, and forbids every network request. */
function securityPolicy() {
  return {
    name: "security-policy",
    enforce: "post",
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const page = bundle["index.html"];
        const [, code] = /<script type="module"[^>]*>(.*?)<\/script>/s.exec(page.source);
        const hash = createHash("sha256").update(code).digest("base64");
        // Vega compiles its expressions with Function(), and the kernels are WebAssembly.
        const policy =
          `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval'; style-src 'unsafe-inline'; ` +
          `img-src data:; worker-src blob:; base-uri 'none'; form-action 'none'`;
        page.source = page.source.replace(
          /<meta charset[^>]*>/,
          (charset) => `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
        );
      },
    },
  };
}

export default defineConfig({
  plugins: [viteSingleFile(), securityPolicy()],
  build: { modulePreload: false, reportCompressedSize: false },
});
