// A reader, a mini-language, a rule and a generator. docs/plugins.md describes each.

const SECTIONS = { in: 'subscribers', out: 'publishers' };

export default function ({ Double, Places, SourceText }) {
  /** A .ports file has `node NAME`, then a line `in|out NAME TYPE` for each port. */
  function read(text, file) {
    const [source, places] = [new SourceText(file, text), new Places()];
    const artifact = { subscribers: {}, publishers: {} };
    let name;
    source.lines.forEach((line, index) => {
      const [word, first, type] = line.trim().split(/\s+/);
      const at = source.atLine(index, 0, line.length);
      if (word === 'node' && first && !name) name = first;
      else if (Object.hasOwn(SECTIONS, word) && type && name) {
        artifact[SECTIONS[word]][first] = { type };
        places.set(['artifacts', name, SECTIONS[word], first], at);
      } else if (word)
        source.error(at, 'this line is not understood', 'write node NAME, then in|out NAME TYPE');
    });
    const models = name ? [{ model: { name, ros: 2, artifacts: { [name]: artifact } }, places }] : [];
    return { models, findings: source.findings };
  }

  return {
    languages: [{ extensions: ['.ports'], read }],

    // Gains<{ p 2  i 0.5 }> in a .rol file declares the parameters gain_p and gain_i.
    miniLanguages: [
      {
        name: 'Gains',
        read({ text, at }) {
          const [parameters, findings] = [{}, []];
          for (const { 1: name, 2: value, index } of text.matchAll(/(\S+)\s*(\S*)/g))
            if (/^-?\d+(\.\d+)?$/.test(value))
              parameters[`gain_${name}`] = { type: 'Double', default: new Double(Number(value)) };
            else findings.push({ message: `the gain ${name} has no number`, at: at(index) });
          return { artifact: { parameters }, findings };
        },
      },
    ],

    rules: [
      {
        name: 'absolute-topic',
        severity: 'warning',
        purpose: 'No node of a system publishes on a name that a namespace cannot move.',
        checkSystem({ graph }, report) {
          for (const node of graph.nodes)
            for (const name of Object.keys(node.found?.artifact.publishers ?? {}))
              if (name.startsWith('/')) report(node, `${node.id} publishes on ${name}`, 'drop the first /');
        },
      },
    ],

    generators: [
      {
        name: 'topics',
        purpose: 'a list of the topics that each node publishes',
        generate(subject) {
          const { artifacts = {} } = subject.entry;
          return Object.entries(artifacts)
            .filter(
              ([name]) => subject.kind === 'package' || (subject.kind === 'node' && subject.name === name),
            )
            .map(([name, { publishers = {} }]) => ({
              path: `${name}.topics.txt`,
              content: Object.entries(publishers)
                .map(([topic, { type }]) => `${topic} ${type}\n`)
                .join(''),
            }));
        },
      },
    ],
  };
}
