export const DATA = String.raw`"""Publishes the latest value of each of a robot's data, as one JSON object."""

from functools import partial
import json
import math
import re
import threading
import time

from .model_code import describe

# Seconds between messages: while values arrive, and while none do.
QUICKEST, SLOWEST = 0.1, 1


class Data(threading.Thread):
    def __init__(self, ros, data):
        super().__init__(daemon=True)
        self._ros, self._data = ros, data
        self._unwatched, self._arrived, self._values, self._faults = set(data), {}, {}, set()
        self._publish = ros.publisher('data', kept=1)

    def run(self):
        due = 0
        while self._ros.ok():
            is_due = time.monotonic() >= due
            if is_due:
                due = time.monotonic() + SLOWEST
                for name in list(self._unwatched):
                    self._attempt(self._watch, name)
            arrived = list(self._arrived)
            for name in arrived:
                self._attempt(self._read, name)
            if arrived or is_due:
                self._publish(json.dumps({name: self._values[name] for name in self._data if name in self._values}))
            time.sleep(QUICKEST)

    def _attempt(self, work, name):
        try:
            work(name)
        except Exception as error:
            if name not in self._faults and self._ros.ok():
                self._faults.add(name)
                self._ros.error(f'the datum {name} cannot be read: {describe(error)}')

    def _watch(self, name):
        datum = self._data[name]
        if self._ros.watch(datum['topic'], datum.get('type'), partial(self._arrive, name)):
            self._unwatched.remove(name)

    def _arrive(self, name, message):
        self._arrived[name] = message

    def _read(self, name):
        value = self._arrived.pop(name)
        path = re.findall(r'\w+', self._data[name].get('field', ''))
        if not path and list(self._ros.fields_of(value)) == ['data']:
            path = ['data']
        for key in path:
            value = value[int(key)] if key.isdigit() else getattr(value, key)
        self._values[name] = self._plain(value)

    def _plain(self, value):
        if hasattr(value, 'tolist'):
            value = value.tolist()
        if isinstance(value, float):
            return value if math.isfinite(value) else None
        if isinstance(value, (bool, int, str)):
            return value
        if isinstance(value, (list, tuple, bytes)):
            return [self._plain(item) for item in value]
        return {field: self._plain(getattr(value, field)) for field in self._ros.fields_of(value)}
`;
