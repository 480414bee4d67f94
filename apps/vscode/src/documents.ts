import { languages, type TextDocument } from 'vscode';

const PATTERNS = [
  '**/*.{ros,ros1,ros2,rossystem,rol,tdl}',
  '**/*.{msg,srv,action}',
  // The server tells models, launch files and package.xml from other YAML and XML.
  '**/*.{yaml,yml,xml,launch}',
  '**/*{.launch,_launch}.py',
  '**/launch/**/*.py',
];

/** By name and not by language, which other ROS extensions set as they like. */
export const DOCUMENTS = PATTERNS.map((pattern) => ({ scheme: 'file', pattern }));

export function isServed(document: TextDocument): boolean {
  return languages.match(DOCUMENTS, document) > 0;
}

/** A YAML file's name does not say whether it has a system to draw. */
export function hasSystems(document: TextDocument): boolean {
  return document.languageId === 'yaml' && /^systems:/m.test(document.getText());
}
