// Starts a program in a worker. The first message names its script, with its module if the page has compiled that already.
addEventListener(
  "message",
  async (/** @type {MessageEvent<[string, WebAssembly.Module?]>} */ { data: [script, module] }) => {
    try {
      await (await import(script)).default({ module_or_path: module });
    } catch (error) {
      reportError(error);
    }
  },
  { once: true },
);
