/**
 * Node's own `import()`, in a file that neither a bundler nor a test runner rewrites.
 * @param {string} specifier
 * @returns {Promise<Record<string, unknown>>}
 */
module.exports = (specifier) => import(specifier);
