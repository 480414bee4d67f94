format: 1
plugins: [./plugin.mjs]
