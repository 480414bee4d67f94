const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Whether roslaunch would hand the text on unchanged from an attribute, which it substitutes and strips. */
export function survivesAttribute(text: string): boolean {
  return !/\$\(|\p{C}|^\s|\s$/u.test(text);
}

/**
 * Text for an attribute, element or comment of a ROS 1 launch file. In an attribute roslaunch runs `$(…)` and has
 * no way to escape it, so there it is broken apart.
 */
export function xml(text: string, place: 'attribute' | 'element' | 'comment' = 'attribute'): string {
  if (place === 'comment') return text.replace(/\p{C}/gu, ' ').replace(/-+/g, '-');
  if (place === 'element') return text.replace(/[&<>]/g, (character) => ENTITIES[character] ?? '');
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '')
    .replace(/\p{C}/gu, ' ')
    .replaceAll('$(', '$ (');
}

/** Text for an attribute of a ROS 2 launch file, in which a backslash keeps `$(…)` from being run. */
export function ros2Xml(text: string): string {
  return xml(text.replace(/\\|\$(?=\()|(?<=\$)\(/g, '\\$&'));
}
