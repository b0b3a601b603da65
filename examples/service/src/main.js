import { createService } from "./service.js";

const { HOST = "127.0.0.1", PORT = "8080" } = process.env;

const server = createService().listen(Number(PORT), HOST, () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Listening on http://${HOST}:${port}`);
});

// The first signal lets the requests under way finish. A second ends the process.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close());
