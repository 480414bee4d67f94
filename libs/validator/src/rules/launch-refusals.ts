import {
  UNKNOWN_TEXT,
  asText,
  didYouMean,
  isSince,
  launchDistro,
  own,
  showList,
  truthOfText,
  type FoundSystem,
  type Graph,
  type UnreadAttribute,
} from '@roscatalog/models';
import type { Rule, SystemContext } from './rule.ts';

// What makes launch itself stop with an exception.

/** The system and each one that it includes, with the subsystems that lead there. */
function systemsIn({
  entry,
  system,
  graph,
}: SystemContext): (Omit<FoundSystem, 'name'> & { within: string[] })[] {
  const included = graph.subsystems.flatMap(({ found, skipped, within, path }) =>
    found && !skipped ? [{ ...found, within: [...within, String(path.at(-1))] }] : [],
  );
  return [{ entry, system, within: [] }, ...included];
}

function includesIn({ subsystems }: Graph): Graph['subsystems'] {
  return subsystems.filter(({ isFromLaunchFile, found }) => isFromLaunchFile && found?.entry.ros === 2);
}

function hintFor({ attribute, meant, since }: UnreadAttribute): string {
  if (since) return `it came with ${since}: remove it, unless your launch is newer`;
  if (attribute === 'required') return 'write on_exit="shutdown" from iron on, or else remove it';
  return meant ? `did you mean ${meant}?` : 'remove it';
}

export const unknownAttribute: Rule = {
  name: 'unknown-attribute',
  severity: 'error',
  purpose: 'A tag of a ROS 2 launch file in XML or YAML has only attributes that launch reads.',
  checkSystem(context, report) {
    for (const { system, entry, within } of systemsIn(context))
      for (const [index, unread] of (system.unreadAttributes ?? []).entries()) {
        const { tag, attribute, meant, since } = unread;
        if (since && isSince(since, launchDistro({ entry }, context.catalog))) continue;
        // An attribute that is like no other may be one that a newer launch has.
        report(
          { within, path: ['unreadAttributes', index] },
          `${tag} takes no attribute ${attribute}, so launch refuses the file and starts nothing`,
          hintFor(unread),
          meant === undefined ? 'warning' : 'error',
        );
      }
  },
};

export const missingArgument: Rule = {
  name: 'missing-argument',
  severity: 'error',
  purpose: 'A ROS 2 launch file passes each argument that a file it includes declares with no default.',
  checkSystem({ graph }, report) {
    for (const { found, written, within, path, file } of includesIn(graph)) {
      const passed = written.passed ?? Object.keys(written.arguments ?? {});
      if (passed.some((name) => name === '*' || name.includes('$('))) continue;
      for (const [name, { required }] of Object.entries(found?.system.arguments ?? {}))
        if (required && !passed.includes(name))
          report(
            { within, path },
            `${file ?? written.from} requires the argument ${name}, so launch stops at this include`,
            `pass ${name} in the include: it is not enough that this file has an argument of that name`,
          );
    }
  },
};

export const argumentChoice: Rule = {
  name: 'argument-choice',
  severity: 'error',
  purpose: "An included launch file's argument has one of the values that it lists as choices.",
  checkSystem({ graph }, report) {
    for (const { found, arguments: values, within, path, file, from } of includesIn(graph))
      for (const [name, { choices = [] }] of Object.entries(found?.system.arguments ?? {})) {
        const text = asText(values?.get(name) ?? UNKNOWN_TEXT);
        if (choices.length > 0 && !text.includes(UNKNOWN_TEXT) && !choices.includes(text))
          report(
            { within, path },
            `${JSON.stringify(text)} is no choice for the argument ${name} of ${file ?? from}, so launch stops there`,
            didYouMean(text, choices) ?? `choose from ${showList(choices)}`,
          );
      }
  },
};

export const invalidCondition: Rule = {
  name: 'invalid-condition',
  severity: 'error',
  purpose: 'A condition in a launch file comes to `true`, `false`, `1` or `0`.',
  checkSystem(context, report) {
    const holders = new Map(systemsIn(context).map(({ within, system }) => [within.join('/'), system]));
    for (const { within, path, text, argument } of context.graph.badConditions) {
      const system = holders.get(within.join('/'));
      // Code that compares a boolean argument's text is stored as a condition too, and that code takes any text.
      const usual = argument === undefined ? undefined : own(system?.arguments, argument)?.default;
      const mayBeCode =
        system?.at?.endsWith('.py') === true && truthOfText(asText(usual ?? '')) !== undefined;
      report(
        { within, path },
        `the condition${argument === undefined ? '' : ` on ${argument}`} comes to ${JSON.stringify(text)}, so launch stops here`,
        'a condition must be true, false, 1 or 0',
        mayBeCode ? 'warning' : 'error',
      );
    }
  },
};
