import { lineBreaksOf, readBracketed } from './lexing.ts';

const LOG_CALL = /\b(?:RCLCPP|RCUTILS_LOG|ROS|NODELET)_(?:DEBUG|INFO|WARN|ERROR|FATAL)\w*\s*\(/g;

/** What ROS's logging macros print makes no port, yet is a good part of most functions. */
export function withoutLogging(code: string): string {
  let [kept, copied] = ['', 0];
  for (const { 0: call, index } of code.matchAll(LOG_CALL)) {
    if (index < copied) continue;
    const { end } = readBracketed(code, index + call.length - 1);
    if (end === code.length) break;
    kept += `${code.slice(copied, index)}0${lineBreaksOf(code.slice(index, end))}`;
    copied = end;
  }
  return kept + code.slice(copied);
}
