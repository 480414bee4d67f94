import { substitution } from '@roscatalog/models';
import { dictionaryOf } from '../../evaluate/collections.ts';
import {
  instanceOf,
  list,
  text,
  type Call,
  type Dictionary,
  type Instance,
  type Site,
  type Value,
} from '../../evaluate/values.ts';
import type { Run } from './run.ts';

// For describing a library that launch files use: its objects, and the objects of launch's that it makes.

/** A call's argument by its name or position. Undefined if it is not given, or is None. */
export function argumentOf({ args, named }: Call, name: string, position: number): Value | undefined {
  const value = named?.get(name) ?? args[position];
  return value?.kind === 'none' ? undefined : value;
}

/** Where the distro is not known, the later ones' rules apply. */
export function isHumble({ decisions }: Run): boolean {
  return decisions.decide(substitution('equals', substitution('env', 'ROS_DISTRO', ''), 'humble'));
}

export function dictionaryFrom(entries: Readonly<Record<string, Value>>): Dictionary {
  return dictionaryOf(Object.entries(entries).map(([key, value]) => list([text(key), value])));
}

export function objectWith(methods: Readonly<Record<string, (call: Call) => Value>>, site: Site): Instance {
  const fields = Object.entries(methods).map(([name, method]): [string, Value] => [
    name,
    { kind: 'function', name, code: method, run: (call) => method(call ?? { args: [], site }) },
  ]);
  return instanceOf(undefined, Object.fromEntries(fields));
}

export type Maker = (type: string, named: Readonly<Record<string, Value | string | undefined>>) => Value;

/** Makes objects of launch's classes, as if the launch file had done so at `site`. */
export function makerAt(site: Site, run: Run): Maker {
  return (type, named) => {
    const given = Object.entries(named).flatMap(([name, value]): [string, Value][] =>
      value === undefined ? [] : [[name, typeof value === 'string' ? text(value) : value]],
    );
    return run.objects.add(instanceOf(), type, { args: [], named: new Map(given), site });
  };
}
