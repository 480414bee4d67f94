export const MODEL_CODE = String.raw`"""Runs a robot's setup and simple actions, each of which is a file with the model's code as it was written."""

import ast
import builtins
import traceback

from .request import Refusal


def describe(error):
    return f'{type(error).__name__}: {error}' if str(error) else type(error).__name__


def _statements(path):
    text = path.read_text(encoding='utf-8')
    try:
        return ast.parse(text, str(path))
    except IndentationError:
        if not text.lstrip('\r\n')[:1].isspace():
            raise
        # To take the margin off each line would change the strings that span several.
        return ast.increment_lineno(ast.parse('if True:\n' + text, str(path)), -1)


class ModelCode:
    def __init__(self, folder, actions, names, log):
        self._folder, self._parameters, self._log = folder, actions, log
        self._globals = {'__name__': '__main__', **names}
        self._functions, self._faults = {}, {}
        for name in actions:
            try:
                self._functions[name] = self._define(name)
            except (SyntaxError, ValueError) as error:
                self._faults[name] = f'{name} is not valid Python: {error}'
                log(self._faults[name])
        for name, function in self._functions.items():
            if not hasattr(builtins, name):
                self._globals.setdefault(name, function)

    def _define(self, name):
        path = self._folder / 'actions' / f'{name}.py'
        module = ast.parse('def action(): pass')
        function = module.body[0]
        function.name = name
        function.args.args = [ast.arg(each, None) for each in self._parameters[name]]
        function.body = _statements(path).body or function.body
        defined = {}
        exec(compile(ast.fix_missing_locations(module), str(path), 'exec'), self._globals, defined)
        return defined[name]

    def set_up(self):
        """Give the error, if there is one."""
        path = self._folder / 'setup.py'
        return self._attempt(lambda: exec(compile(_statements(path), str(path), 'exec'), self._globals))

    def check(self, step):
        name, given = step.action, len(step.arguments)
        if name not in self._parameters:
            raise Refusal(f'the robot has no action {name}; it has {", ".join(self._parameters) or "none"}', name)
        if name in self._faults:
            raise Refusal(self._faults[name], name)
        if given != len(self._parameters[name]):
            raise Refusal(f'{name}({", ".join(self._parameters[name])}) cannot take {given} argument(s)', name)

    def act(self, step):
        """Give the error, if there is one."""
        return self._attempt(lambda: self._functions[step.action](*step.arguments))

    def _attempt(self, work):
        try:
            work()
        except (Exception, SystemExit) as error:
            self._log(traceback.format_exc())
            return describe(error)
        return None
`;
