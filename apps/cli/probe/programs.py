"""Finds the programs behind a graph's sockets, where they run on this machine and Linux's /proc shows them."""

import os
import re
from pathlib import Path


def sockets_on(protocol, ports):
    found = set()
    for table in (protocol, protocol + '6'):
        try:
            rows = [line.split() for line in Path('/proc/net', table).read_text().splitlines()[1:]]
        except OSError:
            continue
        found |= {f'socket:[{row[9]}]' for row in rows if int(row[1].split(':')[1], 16) in ports}
    return found


def holds(pid, sockets):
    try:
        files = list(Path(f'/proc/{pid}/fd').iterdir())
    except OSError:
        return False
    return any(target_of(file) in sockets for file in files)


def target_of(link):
    try:
        return os.readlink(link)
    except OSError:
        return None


def programs_holding(sockets):
    pids = [name for name in os.listdir('/proc') if name.isdigit()] if sockets else []
    programs = [program_of(pid) for pid in pids if int(pid) != os.getpid() and holds(pid, sockets)]
    return [program for program in programs if program]


def program_of(pid):
    try:
        words = Path(f'/proc/{pid}/cmdline').read_bytes().decode(errors='replace').split('\0')[:-1]
        if words and re.fullmatch(r'python[\d.]*', os.path.basename(words[0])):
            words = words[1:]
            while words and words[0].startswith('-'):
                words = words[1:]
            path = Path(os.readlink(f'/proc/{pid}/cwd'), words[0])
        else:
            path = Path(words[0] if os.path.isabs(words[0]) else os.readlink(f'/proc/{pid}/exe'))
        return {'package': package_of(path), 'executable': path.name, 'words': words[1:]}
    except (OSError, IndexError):
        return None


def package_of(path):
    """Both versions install programs in lib/<package>. ROS 1 also runs scripts from a package's source."""
    if path.parent.parent.name == 'lib':
        return path.parent.name
    for folder in list(path.parents)[:3]:
        manifest = folder / 'package.xml'
        if manifest.is_file():
            name = re.search(r'<name>\s*([\w-]+)\s*</name>', manifest.read_text(errors='replace'))
            return name and name.group(1)
    return None
