import { createPool } from "@evenhand/worker";
import { usePool } from "./use-pool.js";

const pool = createPool({
  worker: () => new Worker(new URL("./thread.js", import.meta.url), { type: "module" }),
});

usePool(pool)
  .then(async (pooled) => ({ ...pooled, ...(await pool.run("probe")) }))
  .catch((error) => ({ error: String(error) }))
  .then((report) => {
    document.body.append(Object.assign(document.createElement("output"), { value: JSON.stringify(report) }));
  });
