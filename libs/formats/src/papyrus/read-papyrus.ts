import type { Artifact } from '@roscatalog/models';
import { Company } from '../company.ts';
import type { ModelReading } from '../model-reading.ts';
import { readActivities } from './read-activities.ts';
import { readParameters } from './read-parameters.ts';
import { readPorts } from './read-ports.ts';
import { readSystem } from './read-system.ts';
import { readTypes } from './read-types.ts';
import { Reading, packageOf } from './reading.ts';
import { XmiDocument, type Element } from './xmi.ts';

/** Reads a .servicedef.uml, .compdef.uml or .system.uml file of Papyrus for Robotics. */
export function readPapyrus(text: string, file: string, company = new Company([])): ModelReading {
  const own = company.named(file) ?? { file, path: file, text, packageName: () => undefined };
  const document = XmiDocument.of(own, company);
  if (!document.model) return { models: [], findings: [...document.source.findings] };
  const reading = new Reading(document);
  reading.place([], document.model);
  const name = packageOf(document);

  const artifacts = new Map<string, Artifact>();
  for (const component of document.marked('ComponentDefinition'))
    artifacts.set(reading.freeName(component.name, component, artifacts), readComponent(reading, component));
  const systems = new Map<string, object>();
  for (const system of document.marked('System')) {
    // Papyrus calls every system System, so the file's name tells them apart.
    const stem = system.name === 'System' ? /([^/]+)\.system\.uml$/i.exec(own.path)?.[1] : undefined;
    const key = reading.freeName(stem ?? system.name, system, systems);
    reading.place(['systems', key], system);
    systems.set(key, readSystem(reading, system, ['systems', key]));
  }

  const parts = {
    ...readTypes(reading),
    ...(artifacts.size > 0 && { artifacts: Object.fromEntries(artifacts) }),
    ...(systems.size > 0 && { systems: Object.fromEntries(systems) }),
  };
  if (Object.keys(parts).length === 0 && reading.findings.length === 0)
    reading.warn(document.model.at, 'this holds no data type, component or system of Papyrus for Robotics');
  return {
    models: [{ model: { name, ros: 2, ...parts }, places: reading.places }],
    findings: reading.findings,
  };
}

function readComponent(reading: Reading, component: Element): Artifact {
  const { name, description } = component;
  const path = ['artifacts', name];
  reading.place(path, component);
  const activities = readActivities(reading, component, [...path, 'activities']);
  return {
    node: name,
    description,
    lifecycle:
      component.stereotype('ComponentDefinition')?.text('isLifecycle') === 'false' ? undefined : true,
    ...readPorts(reading, component, path),
    parameters: readParameters(reading, component, [...path, 'parameters']),
    ...(Object.keys(activities).length > 0 && { activities }),
  };
}
