// Node before 20.19 cannot `require` an ES module. `run` answers with a promise, so it can import the module itself.
exports.run = async (request) => {
  const { run } = await import("./staircase.js");
  return run(request);
};
