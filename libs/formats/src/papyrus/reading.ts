import { KEY, Places, type Finding, type Location, type Path } from '@roscatalog/models';
import { Element, type Target, type XmiDocument } from './xmi.ts';

/** The places and findings of one file's model. */
export class Reading {
  readonly places = new Places();
  readonly findings: Finding[] = [];

  constructor(readonly document: XmiDocument) {}

  place(path: Path, { at }: Element): void {
    this.places.set(path, at);
    this.places.set([...path, KEY], at);
  }

  warn(at: Location, message: string, hint?: string): void {
    this.findings.push({ rule: 'papyrus', severity: 'warning', message, hint, at });
  }

  error(at: Location, message: string, hint?: string): void {
    this.findings.push({ rule: 'papyrus', severity: 'error', message, hint, at });
  }

  /** Says what follows from a reference of `holder` that is missing, leads nowhere, or leads to the wrong thing. */
  unresolved(holder: Element, target: Target | undefined, outcome: string, isError = false): void {
    const [reason, hint] =
      target === undefined
        ? ['none is chosen', 'choose one in Papyrus']
        : target instanceof Element
          ? [`${target.name || 'what it refers to'} does not serve as one`, 'choose another in Papyrus']
          : holder.document.explain(target);
    const at = target === undefined || target instanceof Element ? holder.at : target.at;
    this[isError ? 'error' : 'warn'](at, `${outcome}: ${reason}`, hint);
  }

  /** UML lets two parts share a name, and our models do not. */
  freeName(name: string, element: Element, taken: { has: (name: string) => boolean }): string {
    let free = name;
    for (let number = 2; taken.has(free); number++) free = `${name}_${number}`;
    if (free !== name)
      this.warn(
        element.at,
        `there is another ${name}, so this one is called ${free}`,
        'rename it in Papyrus',
      );
    return free;
  }
}

/** Service definitions name their package. Papyrus makes that of a component or a system from its project's name. */
export function packageOf({ model, text }: XmiDocument): string {
  const [stem = ''] = text.path.slice(text.path.lastIndexOf('/') + 1).split('.');
  const name = model && model.name !== '' ? model.name : stem;
  if (/\.servicedef\.uml$/i.test(text.path)) return name.replace(/(?<=.)Servicedef$/, '').toLowerCase();
  return text.packageName() ?? name.replace(/(?<=.)(Compdef|System)$/, '').toLowerCase();
}
