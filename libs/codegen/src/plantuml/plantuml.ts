import { resolve, subjectsIn, typesOf, type PageSubject, type Subject } from '@roscatalog/models';
import { singleOf } from '../diagram.ts';
import { provenanceOf, stemOf, type Context, type GeneratedFile, type Generator } from '../generator.ts';
import { drawDependencies, drawNode, drawSystem } from './components.ts';
import { drawMachine } from './machines.ts';
import { drawTypes } from './types.ts';

export const plantuml: Generator = {
  purpose:
    'a component diagram of each node and system, its state machines, and a class diagram of the types',
  generate(subject, context) {
    if (subject.kind !== 'package') return diagramsOf(subject, context);
    const parts = subjectsIn(subject.entry).filter(({ kind }) => kind !== 'type');
    if (parts.length === 0) return [diagram(subject, stemOf(subject), context)];
    const ofTypes =
      typesOf(subject.entry).length > 0 ? [diagram(subject, `${stemOf(subject)}.types`, context)] : [];
    return [...parts.flatMap((part) => diagramsOf(part, context)), ...ofTypes];
  },
  generateForPlugin: (subject, context) => [diagram(subject, stemOf(subject), context)],
};

function diagramsOf(subject: Subject, context: Context): GeneratedFile[] {
  const machines = subject.kind === 'node' ? Object.entries(subject.artifact.machines ?? {}) : [];
  return [
    diagram(subject, stemOf(subject), context),
    ...machines.map(([name, machine]) =>
      fileOf(subject, `${stemOf(subject)}.${name}.states`, drawMachine(name, machine)),
    ),
  ];
}

function diagram(subject: PageSubject, stem: string, context: Context): GeneratedFile {
  return fileOf(subject, stem, draw(subject, context), ['left to right direction']);
}

function fileOf(subject: PageSubject, stem: string, body: string[], direction: string[] = []): GeneratedFile {
  const lines = [
    '@startuml',
    `' ${provenanceOf(subject)}`,
    ...direction,
    'skinparam shadowing false',
    ...body,
    '@enduml',
    '',
  ];
  return { path: `${stem}.puml`, content: lines.join('\n') };
}

function draw(subject: PageSubject, context: Context): string[] {
  const { entry } = subject;
  switch (subject.kind) {
    case 'node':
    case 'plugin':
      return drawNode(singleOf(subject));
    case 'system':
      return drawSystem(resolve(subject, context.arguments, context.catalog));
    case 'type':
      return drawTypes([subject.type], entry, context.catalog, { expand: true });
    case 'package':
      return typesOf(entry).length > 0
        ? drawTypes(typesOf(entry), entry, context.catalog, { expand: false })
        : drawDependencies(entry);
  }
}
