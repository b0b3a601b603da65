import { createPool } from "@evenhand/worker";
import { probe } from "./probe.js";
import { usePool } from "./use-pool.js";

// The pool is left open, since threads at rest must not keep Node running.
usePool(createPool()).then(async (pooled) => console.log(JSON.stringify({ ...pooled, ...(await probe()) })));
