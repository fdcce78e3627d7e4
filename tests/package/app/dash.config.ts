import { defineConfig } from "tsdash";

export default defineConfig({
  assets: { ignore: /draft/, scripts: [{ src: `${process.env.BASE_PATH ?? ""}/vendor.js`, "data-name": "vendor" }] },
  onError: (error) => (error instanceof RangeError ? "recovered by the app" : undefined),
});
