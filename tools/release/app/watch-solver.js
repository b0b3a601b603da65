/** Calls back once WebAssembly of over a megabyte is compiled. That is the solver's: Node's own modules are far smaller. */
export function watchSolver(onStart) {
  for (const name of ["compile", "instantiate"]) {
    const original = WebAssembly[name];
    WebAssembly[name] = async (bytes, ...rest) => {
      const made = await original(bytes, ...rest);
      if (bytes.byteLength > 1e6) onStart();
      return made;
    };
  }
}
